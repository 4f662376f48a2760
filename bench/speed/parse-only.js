/** The floor: a process that parses the files and does nothing with them. */
import { readFileSync } from 'node:fs';
import Papa from 'papaparse';

for (const path of process.argv.slice(2)) Papa.parse(readFileSync(path, 'utf8'), { delimiter: ',' });
