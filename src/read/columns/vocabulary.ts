import { keyOfHeader, keys, pairs } from './header-key.ts';
import { sideKeyOf } from './sides.ts';
import {
  BARE_NAMES,
  COMPETITION,
  COUNTRY,
  FULL_NAME,
  ID,
  MATCH,
  NAME,
  OPPONENT,
  PLAYER,
  SEASON,
  TEAM,
} from './words.ts';

const DATE = keys('date fecha datum data');
const SHORT_DATE = keys('dt dat f fec fch d');
const DAY = keys('day dia tag jour giorno');
const BIRTH = keys('birth born nacimiento nac geburts geb naissance naiss nascita nascimento nasc');
const NUMBER = keys('number no num nr # numero nummer n');
const SHIRT = keys('jersey shirt dorsal casaca trikot maillot maglia camiseta camisa camisola');
const CURRENT_TEAM = [
  ...TEAM,
  ...pairs(keys('current actual actuel attuale atual aktueller'), TEAM),
  'clubteam',
];

/** These name a player's team, though another than a column `team` beside them does. */
const OTHER_VIEW_OF_TEAM = keys(
  'teamwithinselectedtimeframe nationalteam nationalteamname toclubname toclub',
);

/** Headers that say of themselves that they name a second team. */
export const SECOND_TEAM = [
  ...OTHER_VIEW_OF_TEAM,
  ...keys(`clubinvolvedname clubinvolved fromclubname fromclub parentclub loanclub loanedfrom onloanfrom secondclub
    secondteam 2ndclub otherteam otherclub statistics1teamname`),
];

/** A team's code stands for it where it has neither id nor name. */
export const TEAM_CODES = pairs(CURRENT_TEAM, keys('code abbreviation abbr'));

/** The headers that mean each field, as keys. Where a file has two headers of one list, the earlier wins. */
export const HEADERS: Readonly<Record<string, readonly string[] | undefined>> = {
  provider: keys('dataprovider provider proveedor anbieter fournisseur fornitore fornecedor'),

  player_name: [...pairs(PLAYER, NAME), ...pairs(['player'], FULL_NAME), ...PLAYER],
  first_name: keys(`firstname namefirst givenname givennames namegiven forename forenames first fname vorname
    prenom prenoms primeironome nomeproprio primernombre nombrepila nombres`),
  middle_name: keys('middlename namemiddle middlenames segundonombre'),
  last_name: keys(`lastname namelast surname familyname namefamily secondname last lname apellidos apellido
    primerapellido apellido1 1erapellido 1oapellido apellidopaterno zuname nachname familienname nomfamille cognome sobrenome ultimonome`),
  second_last_name: keys('segundoapellido apellido2 2oapellido 2doapellido apellidomaterno'),
  player_nickname:
    keys(`nickname knownas knownname commonname preferredname webname shortname displayname namedisplay alias
    apodo nombrecorto nombredeportivo spitzname kurzname rufname kunstlername surnom soprannome apelido alcunha
    matchname shirtname nameonshirt`),
  birth_date: [
    ...pairs(BIRTH, [...DATE, ...SHORT_DATE]),
    ...keys(`dob birthday born birthdateage datebirthage dobdate geburtstag geboren geborenam nacimiento nacido
      naissance ne nee nele neele ddn nascita natoil natail nato nascimento nascidoem nacidoel bday gebalter geb
      datebirthtimestamp birthtimestamp`),
  ],
  birth_year: [...pairs(BIRTH, keys('year ano jahr annee anno')), ...keys('yob jahrgang')],
  birth_month: pairs(BIRTH, keys('month mes monat mois mese')),
  birth_day: pairs(BIRTH, DAY),
  jersey_number: [
    ...pairs([...SHIRT, ...keys('squad kit uniform rucken ruecken')], NUMBER),
    ...keys('clubjerseynumber teamjerseynumber gamesnumber teamshirtnumber clubkitnumber'),
    ...SHIRT,
    ...NUMBER,
  ],
  nationality: [
    ...keys(`nationality nationalityname nationalities citizenship countrycitizenship passportcountry
      nacionalidad nationalitat nationalitaet nationalite nazionalita nacionalidade nat nationality1 firstnationality primarynationality
      citizenships nationname`),
    ...COUNTRY,
  ],
  other_nationality: keys(`secondnationality nationality2 2ndnationality 2ndnat secondnation othernationality
    othernationalities secondcitizenship citizenship2 secondarynationality`),
  position: keys(`position pos positions positionname primaryposition posicion demarcacion puesto poste ruolo
    posizione posicao role rolename elementtype gamesposition mainposition positionmain
    bestposition bestpos positionabbreviation`),
  gender: keys('gender sex genero sexo geschlecht sexe genre sesso genere'),
  age: keys('age currentage ageyears edad alter eta idade'),
  height: [
    ...keys('height altura estatura grosse groesse korpergrosse taille altezza').flatMap((word) =>
      ['', 'cm', 'incm', 'm', 'inm', 'inmeters', 'meters', 'metres', 'mtrs', 'in', 'inches', 'ft'].map(
        (unit) => word + unit,
      ),
    ),
    ...keys('displayheight ht hgt'),
  ],
  foot: keys(`foot preferredfoot footpreferred strongfoot strongerfoot dominantfoot footed footedness pie piehabil
    piepreferido pierna fuss starkerfuss pied piedfort piede piedepreferito pe pepreferido`),

  team_id: [...pairs(CURRENT_TEAM, ['id', 'apiid', 'qid', 'uid']), 'providerteamid'],
  team_name: [
    ...pairs(CURRENT_TEAM, [...NAME, ...keys('title longname fullname displayname label')]),
    ...CURRENT_TEAM,
    ...keys('teams clubs seleccion selecao nazionale time nometime'),
    ...OTHER_VIEW_OF_TEAM,
    ...keys('teamshortname clubshortname'),
  ],
  country: COUNTRY,
  age_group: keys('agegroup agecategory agelevel altersklasse categoriaedad categorieage escalao'),

  match_id: [...pairs(MATCH, ['id']), 'providermatchid'],
  match_date: [
    ...pairs(MATCH, DATE),
    ...DATE,
    ...keys(`dateevent eventdate matchdatetime datetime datetimeutc utcdate utctime dateutc commencetime localdate kickoffdate kickofftime kickoff kickoffutc starttime
      startdate startingat startsat scheduled starttimestamp timestamp fechahora fechayhora datahora dateheure dateetheure dataora dataeora dataehora anstoss anstosszeit termin anpfiff played day dia
      time`),
  ],
  match_year: keys('year ano jahr annee anno'),
  match_month: keys('month mes monat mois mese'),
  match_day: DAY,
  // These stand for all the keys that `sideKeyOf` turns into them.
  home_team_id: ['hometeamid'],
  home_team_name: keys('hometeamname hometeam home h ht'),
  away_team_id: ['awayteamid'],
  away_team_name: keys('awayteamname awayteam away a at'),
  fixture: [...MATCH, ...keys('begegnung paarung encuentro incontro confronto label')],
  own_team: [...pairs(TEAM, NAME), ...TEAM],
  opponent: [...pairs(OPPONENT, NAME), ...OPPONENT, 'opponentteam'],
  own_score: keys('gf goalsfor'),
  opponent_score: keys('ga goalsagainst'),
  own_side: keys('venue homeaway homeoraway ha side washome ishome location ort lieu sede localia mando'),
  matchday:
    keys(`matchday matchweek gameweek gw week wk round roundnumber roundname roundinforound fecha leagueround jornada spieltag
    journee giornata rodada rodata runde turno event`),
  kick_off: keys(
    'kickoff kickofftime ko time starttime hora horario uhrzeit zeit anstoss anstosszeit anpfiff heure coupenvoi horaire ora orario',
  ),
  home_score: keys('fthg scoreft0 scorefulltimehome homescorecurrent homescore score1 goals1 hg'),
  away_score: keys('ftag scoreft1 scorefulltimeaway awayscorecurrent awayscore score2 goals2 ag vgoal'),
  score: keys('score ft fulltime result resultado marcador ergebnis resultat risultato placar'),
  competition_id: [
    ...pairs(COMPETITION, ['id']),
    'domesticcompetitionid',
    ...pairs(COMPETITION, ['name']),
    ...COMPETITION,
    ...keys('clubleaguename competitioncode'),
  ],
  season_id: [
    ...pairs(SEASON, ['id']),
    ...SEASON,
    ...keys('seasonname leagueseason seasonyear seasonstartyear seasonendyear'),
  ],
};

const KNOWN = new Set([...Object.values(HEADERS).flat(), ...BARE_NAMES, ...ID]);

/** No header is longer, and a cell that is need not be taken apart. */
const LONGEST_HEADER = 60;

export function isKnownHeader(cell: string): boolean {
  if (cell.length > LONGEST_HEADER) return false;
  const key = keyOfHeader(cell);
  return (
    key.length > 1 &&
    (KNOWN.has(sideKeyOf(key) ?? key) || /(player|team|match)id$/.test(key) || /\w_id$/.test(cell))
  );
}
