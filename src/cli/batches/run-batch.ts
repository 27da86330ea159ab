import { createHash } from 'node:crypto';
import { availableParallelism } from 'node:os';
import type { Batch } from '../../analysis/batch/batch.ts';
import { Cases } from '../../analysis/batch/cases.ts';
import { drive, inThisThread, type Executor } from '../../analysis/batch/drive.ts';
import { MAP_SAMPLES } from '../../analysis/batch/maps.ts';
import type { Tally } from '../../analysis/batch/tallies.ts';
import { Formatter } from '../../document/formatter.ts';
import { Failure } from '../failure.ts';
import { statusLine, tell } from '../terminal.ts';
import { Journal } from './journal.ts';
import { ThreadPool } from './pool.ts';

export interface BatchFlags {
  readonly threads?: number;
  readonly redis?: string;
}

/** In ms: what a job should last; a batch too short for threads to pay; one that is announced. */
const JOB_TIME = 150;
const SHORT = 1000;
const LONG = 20_000;
/** In bytes, a number in the table and in the journal. */
const BYTES_A_VALUE = 30;

/** In ms a case, from a few: without a map, and the more that a map takes. */
function costOf(batch: Batch): [plain: number, map: number] {
  const timed = (cases: Cases): number => {
    let least = Infinity;
    let spent = 0;
    for (let index = 0; index < Math.min(40, batch.count - 1) && spent < 120; index++) {
      const start = performance.now();
      cases.between(index, index + 1);
      const time = performance.now() - start;
      least = Math.min(least, time);
      spent = spent + time;
    }
    return Number.isFinite(least) ? least : 0;
  };
  const plain = timed(new Cases({ ...batch, grids: [] }));
  return [plain, batch.grids.length > 0 ? Math.max(0, timed(new Cases(batch)) - plain) : 0];
}

/** With a folder, it streams its cases there and takes up where an earlier run stopped; `journal.close` ends that. */
export async function runBatch<Result>(
  batch: Batch,
  tally: Tally<Result>,
  flags: BatchFlags,
  place?: { folder: string; name: string },
): Promise<{ result: Result; journal?: Journal }> {
  const { count, language } = batch;
  const threads = flags.threads ?? availableParallelism();
  const formatter = new Formatter(language, []);
  const fingerprint = createHash('sha256').update(JSON.stringify(batch)).digest('hex');
  const remote =
    flags.redis === undefined ? undefined : await (await import('./redis.ts')).onRedis(flags.redis, batch, fingerprint);
  const pool = new ThreadPool(threads);
  const status = statusLine();
  try {
    const journal = place && new Journal(place.folder, place.name, batch, fingerprint);
    const other = journal?.setAsideOther();
    if (other)
      tell(
        formatter.say({
          en: `An unfinished batch had another study, count or language. Its cases are kept in ${other}, and resume with its own command.`,
          fr: `Un lot inachevé avait une autre étude, un autre effectif ou une autre langue. Ses cas sont gardés dans ${other}, et reprendront avec sa commande.`,
        }),
      );
    const from = (await journal?.resume(tally.add)) ?? 0;
    const [plain, map] = costOf(batch);
    const workUpTo = (done: number): number => plain * done + map * Math.min(done, MAP_SAMPLES);
    const all = formatter.number(count);
    const work = workUpTo(count) - workUpTo(from);
    if (from > 0)
      tell(
        formatter.say({
          en: `Resuming after case ${formatter.number(from)} of ${all}.`,
          fr: `Reprise après le cas ${formatter.number(from)} sur ${all}.`,
        }),
      );
    if (work / threads > LONG) {
      const time = formatter.duration(work / threads / 1000);
      const size = formatter.number(
        Math.ceil((count * BYTES_A_VALUE * (batch.inputs.length + batch.outputs.length)) / 1e6),
      );
      tell(
        formatter.say({
          en: `${all} cases: about ${time} on this machine (threads: ${threads}), and ${size} MB on disk.`,
          fr: `${all} cas : environ ${time} sur cette machine (fils : ${threads}), et ${size} Mo sur le disque.`,
        }),
      );
      if (journal)
        tell(
          formatter.say({
            en: 'Ctrl+C stops; the same command resumes.',
            fr: 'Ctrl+C arrête ; la même commande reprend.',
          }),
        );
    }
    if (remote?.workers === 0)
      tell(
        formatter.say({
          en: 'Waiting for "brasier worker --redis URL" to start somewhere.',
          fr: 'En attente du lancement de « brasier worker --redis URL ».',
        }),
      );
    const local: Executor =
      threads === 1 || (work < SHORT && !flags.threads)
        ? inThisThread(batch)
        : { width: 4 * threads, compute: (start, end) => pool.compute(batch, start, end) };
    const size = Math.max(
      1,
      Math.min(1000, Math.floor(JOB_TIME / (plain + map / 4 + 0.01)), Math.ceil(count / 8 / threads)),
    );
    const start = performance.now();
    await drive(count, from, size, remote ?? local, (rows) => {
      rows.forEach(tally.add);
      journal?.add(rows);
      const done = rows[rows.length - 1].rank + 1;
      status.show(() => {
        const left = formatter.duration(
          (((performance.now() - start) / 1000) * (workUpTo(count) - workUpTo(done))) /
            (workUpTo(done) - workUpTo(from) || 1),
        );
        return formatter.say({
          en: `${formatter.number(done)} of ${all} cases, ${left} left`,
          fr: `${formatter.number(done)} cas sur ${all}, encore ${left}`,
        });
      });
    });
    return { result: tally.result(), journal };
  } catch (error) {
    if (!(error instanceof Failure) || !place || !remote) throw error;
    const { en, fr } = error.words;
    throw new Failure(
      {
        en: `${en}. The cases so far are kept: the same command resumes.`,
        fr: `${fr}. Les cas déjà calculés sont gardés : la même commande reprend.`,
      },
      error.status,
    );
  } finally {
    status.end();
    pool.close();
    remote?.close();
  }
}
