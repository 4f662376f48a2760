// Usage: node scripts/build.js [node] [types] [page]
import { ensureBuilt, PARTS } from './builds.js';

const named = process.argv.slice(2);
for (const part of named.length > 0 ? named : Object.keys(PARTS)) await ensureBuilt(part);
