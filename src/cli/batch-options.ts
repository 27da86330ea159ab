import { InvalidArgumentError, type Command } from 'commander';

export type Say = (en: string, fr: string) => string;

export function integerParser(min: number, max: number, say: Say): (written: string) => number {
  return (written) => {
    if (/^\d+$/.test(written) && Number(written) >= min && Number(written) <= max) return Number(written);
    throw new InvalidArgumentError(say(`Expected ${min} to ${max}.`, `Attendu : ${min} à ${max}.`));
  };
}

export function addThreadsOption(command: Command, say: Say): Command {
  return command.option(
    '--threads <n>',
    say('by default one a core', 'à défaut un fil par cœur'),
    integerParser(1, 1024, say),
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
