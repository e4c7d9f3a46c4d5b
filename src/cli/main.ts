#!/usr/bin/env node
import { join } from 'node:path';
import { runCached } from './code-cache.js';

// A check that ended in a verdict has compiled what the next one will need.
runCached(join(__dirname, 'cli.cjs'), (status) => process.argv.includes('check') && status <= 1);
