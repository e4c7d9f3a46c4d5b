// The entry point of dist/cli.cjs, which main.ts runs.
import { run } from './run.js';

// Output is written synchronously, so nothing is lost by leaving at once.
void run(process.argv.slice(2)).then((status) => process.exit(status));
