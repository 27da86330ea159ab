import { existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { request } from 'node:http';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { serveWorkbench } from '../../src/cli/app-server.ts';
import { scratch } from '../support/files.ts';

const { folder, readFile, write } = scratch();
mkdirSync(join(folder, 'site'));
for (const name of ['page.html', 'private.yaml', 'site/study.yaml', 'site/.hidden.yaml', 'site/run.sh'])
  write(name, name);
symlinkSync(join(folder, 'private.yaml'), join(folder, 'site/link.yaml'));
symlinkSync(folder, join(folder, 'site/up'));
const { server, address } = await serveWorkbench(
  { folder: join(folder, 'site'), page: join(folder, 'page.html'), language: 'en' },
  0,
);
afterAll(() => server.close());
const { port, searchParams } = new URL(address);

const ask = (method, name, headers = {}, body = undefined) =>
  new Promise((resolve, reject) => {
    const options = { host: '127.0.0.1', port, method, path: `/file?name=${encodeURIComponent(name)}`, agent: false };
    request({ ...options, headers: { 'x-token': searchParams.get('token'), ...headers } }, (response) =>
      resolve(response.resume()),
    )
      .on('error', reject)
      .end(body);
  });

test('it listens on loopback, and answers only its own page', async () => {
  expect(server.address().address).toBe('127.0.0.1');
  expect((await ask('GET', 'study.yaml', { origin: `http://127.0.0.1:${port}` })).statusCode).toBe(200);
  for (const headers of [
    { host: `other.invalid:${port}` },
    { origin: 'http://other.invalid' },
    { origin: 'null' },
    { 'x-token': 'guess' },
  ])
    expect((await ask('GET', 'study.yaml', headers)).statusCode).toBe(403);
});

test.each([
  '../private.yaml',
  'a/../../private.yaml',
  join(folder, 'private.yaml'),
  'link.yaml',
  'up/private.yaml',
  'up/new.yaml',
  '.hidden.yaml',
  'run.sh',
])('%s is neither read nor written', async (name) => {
  expect([(await ask('GET', name)).statusCode, (await ask('PUT', name, {}, 'new')).statusCode]).toEqual([403, 403]);
  expect([String(readFile('private.yaml')), existsSync(join(folder, 'new.yaml'))]).toEqual(['private.yaml', false]);
});

test('a file is only replaced by one who has seen it as it is', async () => {
  const { etag } = (await ask('GET', 'study.yaml')).headers;
  expect((await ask('PUT', 'study.yaml', {}, 'blind')).statusCode).toBe(412);
  expect((await ask('PUT', 'study.yaml', { 'if-match': etag }, 'first')).statusCode).toBe(200);
  expect((await ask('PUT', 'study.yaml', { 'if-match': etag }, 'second')).statusCode).toBe(412);
  expect(String(readFile('site/study.yaml'))).toBe('first');
});
