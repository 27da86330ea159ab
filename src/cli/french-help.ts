import type { Command } from 'commander';

// Commander has only English messages. These tables translate its fixed phrases into French.

const HELP_WORDS: Readonly<Record<string, string>> = {
  'Usage:': 'Usage :',
  'Arguments:': 'Arguments :',
  'Options:': 'Options :',
  'Global Options:': 'Options générales :',
  'Commands:': 'Commandes :',
};

const ERROR_WORDS: readonly [RegExp, string][] = [
  [/^error: /, 'erreur : '],
  [/unknown option/, 'option inconnue'],
  [/required option ('.*') not specified/, 'il manque l’option $1'],
  [/unknown command/, 'commande inconnue'],
  [/missing required argument/, 'il manque l’argument'],
  [/option ('.*') argument missing/, 'il manque la valeur de l’option $1'],
  [/too many arguments for ('.*?')\..*/, 'trop d’arguments pour $1'],
  [/option ('.*') argument ('.*') is invalid\. Allowed choices are/, 'l’option $1 n’admet pas $2 ; attendu :'],
  [/option ('.*') argument ('.*') is invalid\./, 'l’option $1 n’admet pas $2.'],
  [/option ('.*') cannot be used with option/, 'l’option $1 exclut l’option'],
  [/Did you mean (?:one of )?(.*)\?/, 'Vouliez-vous dire $1 ?'],
];

export function translateToFrench(program: Command): void {
  program
    .configureHelp({
      showGlobalOptions: true,
      styleTitle: (title) => HELP_WORDS[title] ?? title,
      styleOptionDescription: (words) => words.replace('choices:', 'au choix :').replace('default:', 'par défaut :'),
    })
    .configureOutput({
      outputError: (message, write) => write(ERROR_WORDS.reduce((text, [en, fr]) => text.replace(en, fr), message)),
    });
}
