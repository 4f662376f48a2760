import { keyOfHeader, keys } from '../columns/header-key.ts';
import { type Flaw, rowFlaw } from '../flaw.ts';

/** What stands above each part of a squad. */
const SECTIONS = new Set(
  keys(`goalkeepers keepers defenders midfielders forwards attackers strikers substitutes subs bench staff
    porteros arqueros defensas defensores centrocampistas mediocampistas delanteros suplentes
    tor torhuter torwart abwehr mittelfeld sturm angriff ersatzbank
    gardiens defenseurs milieux attaquants remplacants portieri difensori centrocampisti attaccanti panchina
    goleiros guardaredes defesas zagueiros laterais medios meias avancados atacantes reservas`),
);

/** A comment, a code fence, a label such as "Source:", or a count such as "(25 rows)". */
const REMARK = /^([#*©†]|\/\/|--|```)|[a-z] ?:( |$)|^\(?\d+ (rows|records)\b/i;

/** Such as "Exported on 1 May 2024". */
const DATED_REMARK =
  /^(export|generated|created|printed|(last )?updated|(data )?as of|copyright|page |stand |erstellt|actualiz|mise? à jour|aggiornat|atualiz).*\d/i;

/** The flaw of a row whose one cell is a heading or a footnote, and would else pass for a name. */
export function remarkIn(row: readonly string[], line: number): Flaw | undefined {
  const value = row.join('').trim();
  const isSection = row.length > 1 && SECTIONS.has(keyOfHeader(value));
  if (!isSection && !REMARK.test(value) && !DATED_REMARK.test(value)) return undefined;
  return rowFlaw('a heading or a note, not a record', 'Nothing needs mending.', { line, value });
}
