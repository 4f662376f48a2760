import { People } from '../../names/people.ts';
import { NO_NAME, onlyName, OTHER_NAMES } from './names.ts';
import type { RecordTable } from './record-table.ts';

/** The people that a table's records name. `fields` lists the name, then nicknames. */
export function readPeople(table: RecordTable, fields: readonly string[]): People {
  const { lexicon } = table;
  const people = new People(table.size, lexicon);
  const columns = fields.map((field) => table.names(field, true));
  const setSeveral = (record: number): void => {
    const lists = columns.map((column) => column.lists[record]!).filter((list) => list !== NO_NAME);
    if (lists.includes(OTHER_NAMES))
      people.setTexts(
        record,
        columns.flatMap((column) => column.textsOf(record)),
      );
    else
      people.set(
        record,
        lists.map((list) => lexicon.lists.get(list)),
      );
  };
  for (let record = 0; record < table.size; record++) {
    const only = onlyName(record, columns);
    if (only >= 0) people.setList(record, only);
    else setSeveral(record);
  }
  people.finish();
  return people;
}
