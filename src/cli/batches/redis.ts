import type { Redis } from 'ioredis';
import type { Batch } from '../../analysis/batch/batch.ts';
import type { CaseRow } from '../../analysis/batch/cases.ts';
import type { Executor } from '../../analysis/batch/drive.ts';
import type { Language } from '../../core/text/language.ts';
import { version } from '../../core/version.ts';
import { EXIT, Failure } from '../failure.ts';
import { print, tell } from '../terminal.ts';
import { ThreadPool } from './pool.ts';

interface RedisJob {
  readonly fingerprint: string;
  readonly start: number;
  readonly end: number;
}

const QUEUE = 'brasier';
/** In ms: to connect, and for a dead worker's job to be missed. */
const PATIENCE = 3000;
const LOCK = 6000;
/** In s: for how long Redis keeps a batch, and a job that nobody collects. */
const BATCH_LIFE = 7 * 86_400;
const JOB_LIFE = 3600;
const WIDTH = 256;
const keyOf = (fingerprint: string): string => `${QUEUE}:batch:${fingerprint}`;

/** `lost` rejects if the server goes away. The address is never printed whole, since it may hold a password. */
async function connect(
  address: string,
): Promise<{ bull: typeof import('bullmq'); connection: Redis; lost: Promise<never>; host: string }> {
  const url = URL.canParse(address) ? new URL(address) : undefined;
  if (!url || !/^rediss?:$/.test(url.protocol) || !url.host)
    throw new Failure({ en: 'expected --redis redis://HOST:PORT', fr: 'attendu : --redis redis://HÔTE:PORT' });
  const [bull, { Redis: Client }] = await Promise.all([import('bullmq'), import('ioredis')]).catch(() => {
    throw new Failure(
      {
        en: '--redis needs two more packages: npm install bullmq ioredis',
        fr: '--redis exige deux paquets de plus : npm install bullmq ioredis',
      },
      EXIT.other,
    );
  });
  const connection = new Client(address, {
    lazyConnect: true,
    maxRetriesPerRequest: null,
    retryStrategy: () => null,
    connectTimeout: PATIENCE,
  });
  let cause = '';
  connection.on('error', ({ message }: Error) => (cause = ` (${message})`));
  const failure = (): Failure =>
    new Failure(
      /NOAUTH|WRONGPASS/.test(cause)
        ? {
            en: `Redis at ${url.host} refuses the password; expected redis://:PASSWORD@${url.host}`,
            fr: `Redis, à l’adresse ${url.host}, refuse le mot de passe ; attendu : redis://:MOT_DE_PASSE@${url.host}`,
          }
        : {
            en: `Redis does not answer at ${url.host}${cause}`,
            fr: `Redis ne répond pas à l’adresse ${url.host}${cause}`,
          },
      EXIT.other,
    );
  const timer = setTimeout(() => connection.disconnect(), PATIENCE);
  const lost = new Promise<never>((_, reject) => connection.once('end', () => reject(failure())));
  lost.catch(() => undefined);
  await Promise.race([connection.connect().then(() => connection.ping()), lost])
    .catch(({ message }: Error) => {
      if (/NOAUTH/.test(message)) cause = message;
      connection.disconnect();
      throw failure();
    })
    .finally(() => clearTimeout(timer));
  return { bull, connection, lost, host: url.host };
}

/** A job is named after its cases, and they are taken by index: one that is computed twice still counts once. */
export async function onRedis(
  address: string,
  batch: Batch,
  fingerprint: string,
): Promise<Executor & { workers: number; close: () => void }> {
  const { bull, connection, lost } = await connect(address);
  const listener = connection.duplicate({ lazyConnect: false }).on('error', () => undefined);
  const queue = new bull.Queue<RedisJob, CaseRow[]>(QUEUE, { connection });
  const events = new bull.QueueEvents(QUEUE, { connection: listener });
  for (const each of [queue, events] as NodeJS.EventEmitter[]) each.on('error', () => undefined).setMaxListeners(0);
  await Promise.race([
    lost,
    Promise.all([connection.set(keyOf(fingerprint), JSON.stringify(batch), 'EX', BATCH_LIFE), events.waitUntilReady()]),
  ]);
  const failures = new Set<(error: unknown) => void>();
  lost.catch((error: unknown) => failures.forEach((fail) => fail(error)));
  const finished = async (start: number, end: number): Promise<CaseRow[]> => {
    const options = {
      jobId: `${fingerprint}-${start}-${end}`,
      removeOnComplete: { age: JOB_LIFE },
      removeOnFail: true,
    };
    const job = await queue.add('cases', { fingerprint, start, end }, options);
    const rows = await job.waitUntilFinished(events).catch(({ message }: Error) => {
      throw new Failure({ en: `a worker failed: ${message}`, fr: `un calculateur a échoué : ${message}` }, EXIT.other);
    });
    await job.remove().catch(() => undefined);
    return rows;
  };
  return {
    width: WIDTH,
    workers: await queue.getWorkersCount(),
    compute: (start, end) =>
      new Promise((resolve, reject) => {
        failures.add(reject);
        void finished(start, end)
          .then(resolve, (error: Error) => (connection.status === 'ready' ? reject(error) : lost.catch(reject)))
          .finally(() => failures.delete(reject));
      }),
    close() {
      void Promise.allSettled([events.close(), queue.close()]);
      for (const each of [listener, connection]) each.disconnect();
    },
  };
}

/** Takes jobs until it is stopped. They run on threads, so that this one stays free to renew their locks. */
export async function work(address: string, threads: number, language: Language): Promise<void> {
  const { bull, connection, lost, host } = await connect(address);
  const pool = new ThreadPool(threads);
  let known: { fingerprint: string; batch: Promise<Batch> } | undefined;
  const fetched = async (fingerprint: string): Promise<Batch> => {
    const batch = JSON.parse((await connection.get(keyOf(fingerprint))) ?? 'null') as Batch | null;
    if (batch?.version !== version)
      throw new Error(batch ? `Brasier ${version} ≠ ${batch.version}` : 'the batch has expired');
    return batch;
  };
  const worker = new bull.Worker<RedisJob, CaseRow[]>(
    QUEUE,
    async ({ data: { fingerprint, start, end } }) => {
      if (known?.fingerprint !== fingerprint) known = { fingerprint, batch: fetched(fingerprint) };
      return pool.compute(await known.batch, start, end);
    },
    { connection, concurrency: threads, lockDuration: LOCK, stalledInterval: LOCK / 3, maxStalledCount: 10 },
  );
  worker
    .on('error', () => undefined)
    .on('failed', (_, { message }) => {
      known = undefined;
      tell(message);
    });
  await worker.waitUntilReady();
  print(
    {
      en: `Taking jobs from ${host}; threads: ${threads}. Ctrl+C stops.`,
      fr: `Prend les calculs de ${host} ; fils : ${threads}. Ctrl+C arrête.`,
    }[language],
  );
  await lost.finally(() => {
    pool.close();
    void worker.close(true);
  });
}
