import { InvalidArgumentError, type Command } from 'commander';

type Say = (en: string, fr: string) => string;

export function countFrom(least: number, most: number, say: Say): (written: string) => number {
  return (written) => {
    if (/^\d+$/.test(written) && Number(written) >= least && Number(written) <= most) return Number(written);
    throw new InvalidArgumentError(say(`Expected ${least} to ${most}.`, `Attendu : ${least} à ${most}.`));
  };
}

export function addThreadsOption(command: Command, say: Say): Command {
  return command.option(
    '--threads <n>',
    say('by default one a core', 'à défaut un fil par cœur'),
    countFrom(1, 1024, say),
  );
}

export function addBatchOptions(command: Command, say: Say): void {
  addThreadsOption(command, say).option(
    '--redis <url>',
    say(
      'hand the cases to "brasier worker" on other machines',
      'confie les cas à « brasier worker » sur d’autres machines',
    ),
  );
}
