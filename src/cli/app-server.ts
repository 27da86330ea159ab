import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import { existsSync, lstatSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, dirname, join } from 'node:path';
import { LIMITS } from '../core/limits.ts';
import type { Language } from '../core/text/language.ts';
import { Failure } from './failure.ts';
import { writeAll } from './files.ts';
import { accessTo, holds } from './opening.ts';

export interface Workbench {
  readonly folder: string;
  /** The name of the study to open, in that folder. */
  readonly study?: string;
  readonly page: string;
  readonly language: Language;
}

class HttpError extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

const LOOPBACK = '127.0.0.1';
/** Studies and what they name: nothing that a machine would run, and nothing hidden. */
const OURS =
  /\.(ya?ml|(geo)?json|dxf|shp|shx|dbf|prj|cpg|zip|km[lz]|csv|tsv|txt|xls[xm]|png|jpe?g|tiff?|pdf|wld|\w\ww|(png|jpe?g|tiff?)w)$/i;
const digestOf = (content: string | Uint8Array): Buffer => createHash('sha256').update(content).digest();
const versionOf = (bytes: Uint8Array): string => `"${digestOf(bytes).toString('hex')}"`;

async function bodyOf(request: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of request as AsyncIterable<Buffer>) {
    if ((size += chunk.length) > LIMITS.importBytes) throw new HttpError(413, 'The file is too large.');
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/** A path in the folder, through no link that leaves it. */
function pathIn(folder: string, name: string): string {
  const path = join(folder, name);
  let known = path;
  const isPlain = OURS.test(name) && !/[\\:\0]|^\/|(^|\/)\.(?!\/)/.test(name);
  while (isPlain && !lstatSync(known, { throwIfNoEntry: false })) known = dirname(known);
  if (!isPlain || !existsSync(known) || !holds(folder, realpathSync(known)))
    throw new HttpError(403, `${name}: only a study’s own files, in its folder, are served.`);
  return known === path ? realpathSync(path) : path;
}

async function exchange(
  { folder, study }: Workbench,
  url: URL,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  if (url.pathname === '/folder' && request.method === 'GET') {
    const studies = readdirSync(folder)
      .filter((name) => /^[^.].*\.ya?ml$/i.test(name))
      .slice(0, 100);
    return void response
      .setHeader('content-type', 'application/json')
      .end(JSON.stringify({ folder: digestOf(folder).toString('hex'), study, studies }));
  }
  if (url.pathname !== '/file' || !['GET', 'PUT'].includes(request.method ?? ''))
    throw new HttpError(404, 'No such route.');
  const sent = request.method === 'PUT' ? await bodyOf(request) : undefined;
  // Nothing is awaited from here on, so the file cannot change through us between the check and the write.
  const path = pathIn(folder, url.searchParams.get('name') ?? '');
  const found = existsSync(path) ? accessTo(folder, []).readFile(path) : undefined;
  if (!sent)
    return void (found
      ? response.setHeader('etag', versionOf(found)).setHeader('content-type', 'application/octet-stream').end(found)
      : response.writeHead(204).end());
  if (found && ![request.headers['if-match'], versionOf(sent)].includes(versionOf(found)))
    throw new HttpError(412, 'The file has changed.');
  writeAll(dirname(path), { [basename(path)]: sent });
  response.setHeader('etag', versionOf(sent)).end();
}

/** On loopback alone. A page of another site fails on Host or Origin, and another user of the machine on the token. */
export async function serveWorkbench(stated: Workbench, port: number): Promise<{ server: Server; address: string }> {
  const bench = { ...stated, folder: realpathSync(stated.folder) };
  const token = randomBytes(16).toString('hex');
  const answer = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const { host = '', origin, 'x-token': given = '' } = request.headers;
    const { port: own } = server.address() as AddressInfo;
    if (
      ![`${LOOPBACK}:${own}`, `localhost:${own}`].includes(host) ||
      (origin !== undefined && origin !== `http://${host}`)
    )
      throw new HttpError(403, 'Only this machine’s own page is served.');
    const url = new URL(request.url ?? '/', `http://${host}`);
    if (url.pathname === '/' && request.method === 'GET')
      return void response.setHeader('content-type', 'text/html; charset=utf-8').end(readFileSync(bench.page));
    if (!timingSafeEqual(digestOf(String(given)), digestOf(token)))
      throw new HttpError(403, 'Open the address that "brasier app" printed.');
    await exchange(bench, url, request, response);
  };
  const server = createServer((request, response) => {
    response.setHeaders(
      new Map([
        ['cache-control', 'no-store'],
        ['x-content-type-options', 'nosniff'],
        ['x-frame-options', 'DENY'],
      ]),
    );
    answer(request, response).catch((error: Error) => {
      response.writeHead(error instanceof HttpError ? error.status : 500, {
        'content-type': 'text/plain; charset=utf-8',
      });
      response.end(error instanceof Failure ? error.words[bench.language] : error.message);
    });
  });
  await new Promise<void>((resolve, reject) => server.once('error', reject).listen(port, LOOPBACK, resolve));
  return { server, address: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}/?token=${token}` };
}
