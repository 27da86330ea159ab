import { build, install, node } from './setup.js';

install();
build();
node('dist/cli.js', 'run', 'examples/store-extension.yaml', '--out', 'out/store-extension', ...process.argv.slice(2));
