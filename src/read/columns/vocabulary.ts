/**
 * The headers that mean each field, in English, Spanish, German, French, Italian and Portuguese, as keys
 * (see `keyOfHeader`). Where a file has two headers of one list, the earlier wins.
 */
import { keyOfHeader, keys, pairs } from './header-key.ts';

const PLAYER = keys(
  'player jugador jugadora spieler spielerin joueur joueuse giocatore giocatrice calciatore calciatrice',
  'jogador jogadora futbolista footballer athlete atleta person',
);
const TEAM = keys('team club squad equipo verein mannschaft klub equipe squadra societa clube equipa');
const MATCH = keys('match game fixture partido spiel rencontre partita gara jogo partida');

/** The words for each built-in object type. */
export const SUBJECTS: Readonly<Record<string, readonly string[] | undefined>> = {
  player: PLAYER,
  team: TEAM,
  match: MATCH,
};

/** What a file, a sheet or a list of each type is called. */
export const LIST_NAMES: Readonly<Record<string, readonly string[] | undefined>> = {
  player: keys(
    'players player jugadores jugadoras spieler joueurs joueuses giocatori calciatori jogadores roster',
    'rosters lineup lineups plantilla kader effectif rosa elenco plantel elements athletes squad',
  ),
  team: keys('teams clubs equipos vereine mannschaften equipes squadre clubes equipas standings'),
  match: keys(
    'matches games fixtures results schedule partidos spiele spielplan matchs rencontres partite jogos',
    'partidas resultados calendario',
  ),
};

/** The type that a file, a sheet or a list with this one word for a name holds. */
export function listedType(word: string): string | undefined {
  const key = keyOfHeader(word);
  return Object.keys(LIST_NAMES).find((type) => LIST_NAMES[type]?.includes(key));
}

export const ID = keys('id apiid uid uuid identifier identificador identifiant kennung');
export const NAME = keys('name nombre nom nome');
const FULL_NAME = keys('fullname namefull longname nombrecompleto nomcomplet nomecompleto vollstandigername');
const DATE = keys('date fecha datum data');
const BIRTH = keys('birth nacimiento nac geburts geb naissance nascita nascimento nasc');
const NUMBER = keys('number no num nr # numero nummer n');
const GOALS = keys('score goals goal goles gol tore buts reti gols golos punteggio marcador placar');
const COMPETITION = keys(
  'competition league comp tournament div division liga competicion wettbewerb ligue championnat',
  'competizione campionato competicao campeonato torneo torneio',
);
const SEASON = keys('season temporada saison spielzeit stagione epoca');
const COUNTRY = keys('country countryname nation pais land pays paese nazione areaname');
const CURRENT_TEAM = [
  ...TEAM,
  ...pairs(keys('current actual actuel attuale atual aktueller'), TEAM),
  'clubteam',
];
const HOME = keys('home local heim domicile dom casa mandante visitado host recevant ospitante h');
const AWAY = keys(
  'away visitor visiting visitante gast auswarts auswaerts exterieur ext visiteur visiteurs ospite ospiti',
  'trasferta fuori fora guest road a',
);

/** In Brazil a team is a "time", which only its values tell from a kick-off. */
function sideHeaders(side: readonly string[], number: string, more: string) {
  const teams = [...pairs(side, [...keys('team club equipo mannschaft equipe squadra equipa time')])];
  const all = [...teams, ...side, ...pairs(keys('team equipo equipe squadra mannschaft'), [number])];
  const names = all.flatMap((team) => keys('name title teamname longname').map((name) => team + name));
  return {
    id: all.flatMap((team) => [`${team}id`, `id${team}`, `${team}apiid`, `${team}teamid`]),
    name: [...names, ...all, ...pairs(keys('nombre nom nome'), side), more],
    score: [
      ...pairs([...side, ...teams.slice(0, 4)], GOALS),
      `score${number}`,
      `goals${number}`,
      `team${number}score`,
    ],
  };
}
const home = sideHeaders(HOME, '1', 'ht');
const away = sideHeaders(AWAY, '2', 'at');

export const HEADERS: Readonly<Record<string, readonly string[] | undefined>> = {
  provider: keys('dataprovider provider proveedor anbieter fournisseur fornitore fornecedor'),

  player_name: [...pairs(PLAYER, NAME), ...pairs(PLAYER.slice(0, 1), FULL_NAME), ...PLAYER],
  first_name: keys(
    'firstname namefirst givenname givennames namegiven forename forenames first fname vorname prenom',
    'prenoms primeironome nomeproprio primernombre nombrepila nombres',
  ),
  middle_name: keys('middlename namemiddle middlenames segundonombre'),
  last_name: keys(
    'lastname namelast surname familyname namefamily secondname last lname apellidos apellido',
    'primerapellido apellido1 nachname familienname nomfamille cognome sobrenome ultimonome',
  ),
  second_last_name: keys('segundoapellido apellido2'),
  player_nickname: keys(
    'nickname knownas knownname commonname webname shortname displayname alias apodo nombrecorto',
    'nombredeportivo spitzname kurzname rufname kunstlername surnom soprannome apelido alcunha matchname',
    'shirtname nameonshirt',
  ),
  birth_date: [
    ...pairs(BIRTH, DATE),
    ...keys('dob birthday born birthdateage datebirthage geburtstag geboren geborenam nacimiento nacido'),
    ...keys('fnac fnacimiento naissance ne nee ddn nascita natoil nato nascimento dtnascimento bday'),
  ],
  birth_year: [...pairs(BIRTH, keys('year ano jahr annee anno')), ...keys('yob jahrgang yearborn')],
  birth_month: pairs(BIRTH, keys('month mes monat mois mese')),
  birth_day: keys('birthday daybirth dianacimiento journaissance giornonascita dianascimento'),
  jersey_number: [
    ...pairs(
      keys('jersey shirt squad kit uniform trikot rucken ruecken maillot maglia camiseta camisa camisola'),
      NUMBER,
    ),
    ...keys(
      'clubjerseynumber teamjerseynumber jersey shirt dorsal maillot maglia camisa camiseta camisola trikot',
    ),
    ...NUMBER,
  ],
  nationality: [
    ...keys('nationality nationalityname citizenship countrycitizenship nacionalidad nationalitat'),
    ...keys('nationalitaet nationalite nazionalita nacionalidade nat'),
    ...COUNTRY,
  ],
  position: keys(
    'position pos positions positionname primaryposition posicion demarcacion puesto poste ruolo posizione',
    'posicao role rolename elementtype',
  ),
  gender: keys('gender sex genero sexo geschlecht sexe genre sesso genere'),

  team_id: [...pairs(CURRENT_TEAM, ID.slice(0, 2)), 'providerteamid'],
  team_name: [
    ...pairs(CURRENT_TEAM, [...NAME, 'title', 'longname', 'fullname']),
    ...CURRENT_TEAM,
    ...keys('teams clubs seleccion selecao nazionale time nationalteam'),
  ],
  country: COUNTRY,
  age_group: keys('agegroup agecategory agelevel altersklasse categoriaedad categorieage escalao'),

  match_id: [...pairs(MATCH, ['id']), 'providermatchid'],
  match_date: [
    ...pairs(MATCH, DATE),
    ...DATE,
    ...keys(
      'datetime utcdate dateutc localdate kickoffdate kickofftime kickoff kickoffutc starttime startdate',
    ),
    ...keys('startingat starttimestamp timestamp fechahora datahora anstoss anpfiff played day dia time'),
  ],
  match_year: keys('year ano jahr annee anno'),
  match_month: keys('month mes monat mois mese'),
  match_day: keys('day dia tag jour giorno'),
  home_team_id: home.id,
  home_team_name: home.name,
  away_team_id: away.id,
  away_team_name: [...away.name, 'teamb'],
  fixture: [...MATCH, ...keys('begegnung paarung encuentro incontro confronto label')],
  matchday: keys(
    'matchday matchweek gameweek gw week wk round roundnumber roundname leagueround jornada spieltag journee',
    'giornata rodada rodata runde turno event',
  ),
  kick_off: keys('kickoff kickofftime ko time starttime hora horario uhrzeit zeit anstoss heure ora orario'),
  home_score: [...keys('fthg scoreft0 scorefulltimehome homescorecurrent'), ...home.score, 'hg'],
  away_score: [...keys('ftag scoreft1 scorefulltimeaway awayscorecurrent'), ...away.score, 'ag', 'vgoal'],
  score: keys('score ft fulltime result resultado marcador ergebnis resultat risultato placar'),
  competition_id: [
    ...pairs(COMPETITION, ['id']),
    'domesticcompetitionid',
    ...pairs(COMPETITION, ['name']),
    ...COMPETITION,
  ],
  season_id: [...pairs(SEASON, ['id']), ...SEASON, 'seasonname', 'leagueseason'],
};

/** Headers for the name of whatever the table lists. */
export const BARE_NAMES = [...FULL_NAME, ...NAME, ...keys('officialname title')];

/** Headers that are the id in some files and something else in others, so that their values must agree. */
export const WEAK_IDS = keys('9999 playeradditional wyid element code codigo codice key ref');

/** Columns that we do not use, but that tell what a table lists. */
export const CLUES: Readonly<Record<string, readonly string[] | undefined>> = {
  player: keys(
    'age height weight foot preferredfoot heightincm heightcm minutes caps assists edad altura peso alter',
    'grosse taille poids eta altezza idade birthplace placebirth',
  ),
  team: keys(
    'stadium stadiumname venue venuename ground founded city manager coach coachname capacity squadsize elo',
    'strength tla abbreviation estadio fundacion ciudad stadion stadt gegrundet stade ville stadio citta cidade',
    'draws draw drawn',
  ),
  match: keys('opponent opp gegner rival adversaire avversario adversario'),
};

/** In `home_team_id` or `assist_player_id` the first word says which one is meant. It names no provider. */
export const ROLES = new Set([
  ...HOME,
  ...AWAY,
  ...keys(
    'opponent opposing opposition opp against rival current previous prev former next last first new old from',
    'to parent child loan loaned national nation club youth senior winner winning loser losing own other',
    'possession assist assisting scorer captain related sub substitute replacement in out on off main primary',
    'secondary source target provider data team player match squad league season competition fixture game',
    'unified master internal external unique original selling buying favourite favorite',
  ),
]);

/** Words of headers that hold ids, names or dates of something other than the record. */
export const OTHER_THINGS = new Set([
  ...TEAM,
  ...MATCH,
  ...COMPETITION,
  ...SEASON,
  ...COUNTRY,
  ...keys(
    'nationality area region position role stadium venue ground city town place birthplace coach manager',
    'trainer entrenador referee arbitro agent agency owner round stage group event row index record rank photo',
    'image appearance transfer contract updated created modified school college note notes comment comments',
    'opponent status category type',
  ),
]);

/** Keys of JSON objects that only group fields: `bio.birth_date` is `birth_date`. */
export const WRAPPERS = new Set(
  keys(
    'data attributes fields properties info details profile bio personal meta node record statistics teams 0',
  ),
);

const KNOWN = new Set([...Object.values(HEADERS).flat(), ...BARE_NAMES, ...ID]);

/** No header is longer, and a cell that is need not be taken apart. */
const LONGEST_HEADER = 60;

export function isKnownHeader(cell: string): boolean {
  if (cell.length > LONGEST_HEADER) return false;
  const key = keyOfHeader(cell);
  return key.length > 1 && (KNOWN.has(key) || /(player|team|match)id$|_id$/.test(key));
}
