import type { Redis } from 'ioredis';
import type { Batch } from '../../analysis/batch/batch.ts';
import type { CaseRow } from '../../analysis/batch/cases.ts';
import type { Executor } from '../../analysis/batch/run-jobs.ts';
import type { Language } from '../../core/text/language.ts';
import { version } from '../../core/version.ts';
import { EXIT, Failure } from '../failure.ts';
import { print, printError } from '../terminal.ts';
import { ThreadPool } from './pool.ts';

interface RedisJob {
  readonly fingerprint: string;
  readonly start: number;
  readonly end: number;
}

const QUEUE = 'brasier';
/** In ms. */
const CONNECT_TIMEOUT_MS = 3000;
/** In ms. A job whose lock is not renewed within this time goes to another worker. */
const LOCK_MS = 6000;
/** How long Redis keeps a batch, in s. */
const BATCH_TTL = 7 * 86_400;
/** How long Redis keeps a finished job that nobody collects, in s. */
const JOB_TTL = 3600;
/** How many jobs may be in the queue at once. */
const MAX_QUEUED_JOBS = 256;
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
    connectTimeout: CONNECT_TIMEOUT_MS,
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
  const timer = setTimeout(() => connection.disconnect(), CONNECT_TIMEOUT_MS);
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

/**
 * Runs a batch on Redis. A job is named after its range of cases, so a case that is computed twice still counts once.
 */
export async function redisExecutor(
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
    Promise.all([connection.set(keyOf(fingerprint), JSON.stringify(batch), 'EX', BATCH_TTL), events.waitUntilReady()]),
  ]);
  const failures = new Set<(error: unknown) => void>();
  lost.catch((error: unknown) => failures.forEach((fail) => fail(error)));
  const runJob = async (start: number, end: number): Promise<CaseRow[]> => {
    const options = {
      jobId: `${fingerprint}-${start}-${end}`,
      removeOnComplete: { age: JOB_TTL },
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
    width: MAX_QUEUED_JOBS,
    workers: await queue.getWorkersCount(),
    compute: (start, end) =>
      new Promise((resolve, reject) => {
        failures.add(reject);
        void runJob(start, end)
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
export async function runWorker(address: string, threads: number, language: Language): Promise<void> {
  const { bull, connection, lost, host } = await connect(address);
  const pool = new ThreadPool(threads);
  let cached: { fingerprint: string; batch: Promise<Batch> } | undefined;
  const fetchBatch = async (fingerprint: string): Promise<Batch> => {
    const batch = JSON.parse((await connection.get(keyOf(fingerprint))) ?? 'null') as Batch | null;
    if (batch?.version !== version)
      throw new Error(batch ? `Brasier ${version} ≠ ${batch.version}` : 'the batch has expired');
    return batch;
  };
  const worker = new bull.Worker<RedisJob, CaseRow[]>(
    QUEUE,
    async ({ data: { fingerprint, start, end } }) => {
      if (cached?.fingerprint !== fingerprint) cached = { fingerprint, batch: fetchBatch(fingerprint) };
      return pool.compute(await cached.batch, start, end);
    },
    { connection, concurrency: threads, lockDuration: LOCK_MS, stalledInterval: LOCK_MS / 3, maxStalledCount: 10 },
  );
  worker
    .on('error', () => undefined)
    .on('failed', (_, { message }) => {
      cached = undefined;
      printError(message);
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
