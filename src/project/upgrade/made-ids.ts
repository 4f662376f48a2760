// Works out which columns version 1 made a file's ids from, so that a row can show a former id to be its own.
import { groupBy, memoise } from '../../model/collections.ts';
import type { Origin, SourceRow } from '../../model/record.ts';
import { madeId } from '../../read/records/made-ids.ts';
import type { Member } from '../log/entries.ts';
import { readCell } from './listing.ts';

/** A former record, and a row that may be its own. */
interface Trial {
  readonly former: Member;
  readonly row: SourceRow;
}

/** Where each further field of a made id came from: a column, the field as it is read now, or nowhere. */
type Recipe = readonly (number | 'field' | 'nothing')[];

/** What version 1 made ids from, after the name and any date. A match's id was made from its identity alone. */
export const FURTHER_FIELDS: Readonly<Record<string, readonly string[] | undefined>> = {
  player: ['team_id', 'team_name'],
  team: ['country', 'gender', 'age_group'],
};

/** Trying every pair of columns takes up to a tenth of a second for a row, and a few rows show a file's recipe. */
const ROWS_TRIED = 12;

function* recipesFor(row: SourceRow, slots: number, columnsLeft = 2): Generator<Recipe> {
  if (slots === 0) {
    yield [];
    return;
  }
  for (const source of ['field', 'nothing'] as const)
    for (const rest of recipesFor(row, slots - 1, columnsLeft)) yield [source, ...rest];
  if (columnsLeft === 0) return;
  for (const [at, cell] of row.cells.entries()) {
    if (cell === '' || /\.\d*[1-9]$/.test(cell)) continue;
    for (const rest of recipesFor(row, slots - 1, columnsLeft - 1)) yield [at, ...rest];
  }
}

export class MadeIds {
  readonly #type: string;
  readonly #fields: readonly string[];
  /** By table, the recipe that has given the most ids. */
  readonly #best = new Map<Origin, { recipe: Recipe; hits: number }>();
  readonly #cellsOf = memoise((row: SourceRow) => row.cells.map((cell) => readCell(cell)));

  constructor(type: string, fields: readonly string[]) {
    this.#type = type;
    this.#fields = fields;
  }

  learn(trials: readonly Trial[]): void {
    for (const [origin, own] of groupBy(trials, ({ row }) => row.origin)) {
      const recipes = [this.#recipeOf(origin)];
      const stride = Math.ceil(own.length / ROWS_TRIED);
      for (const trial of own.filter((_, at) => at % stride === 0)) {
        if (!recipes.some((recipe) => this.#gives(trial, recipe))) recipes.push(...this.#recipeFor(trial));
      }
      for (const recipe of recipes) {
        const hits = own.filter((trial) => this.#gives(trial, recipe)).length;
        if (hits > (this.#best.get(origin)?.hits ?? 0)) this.#best.set(origin, { recipe, hits });
      }
    }
  }

  isMadeFrom(trial: Trial): boolean {
    const { row } = trial;
    const recipe = this.#recipeOf(row.origin);
    // Rows that agreed in all of that were told apart by one more value, such as a shirt.
    const telling = () => [...Object.values(row.values), ...this.#cellsOf(row), ''];
    return this.#gives(trial, recipe) || telling().some((value = '') => this.#gives(trial, recipe, [value]));
  }

  #recipeOf(origin: Origin): Recipe {
    return this.#best.get(origin)?.recipe ?? this.#fields.map(() => 'field');
  }

  #recipeFor(trial: Trial): Recipe[] {
    for (const recipe of recipesFor(trial.row, this.#fields.length))
      if (this.#gives(trial, recipe)) return [recipe];
    return [];
  }

  #gives({ former: { id, was }, row }: Trial, recipe: Recipe, telling: readonly string[] = []): boolean {
    const further = recipe.map((source, at) => {
      if (source === 'nothing') return '';
      return source === 'field' ? row.values[this.#fields[at] ?? ''] : this.#cellsOf(row)[source];
    });
    const parts = [was?.names[0], ...(this.#type === 'player' ? [was?.date] : []), ...further, ...telling];
    return madeId(this.#type, parts.join('\u001f')) === id;
  }
}
