/** Words of headers in English, Spanish, German, French, Italian and Portuguese, as keys (see `keyOfHeader`). */
import { keyOfHeader, keys } from './header-key.ts';

export const PLAYER = keys(`player jugador jugadora spieler spielerin joueur joueuse giocatore giocatrice
  calciatore calciatrice jogador jogadora futbolista footballer athlete atleta person`);
export const TEAM = keys(`team club squad equipo verein vereins mannschaft mannschafts klub equipe squadra
  societa clube equipa`);
export const MATCH = keys('match game fixture partido encuentro spiel rencontre partita gara jogo partida');

export const ID = keys(
  'id apiid uniqueid uid uuid guid identifier identificador identificativo identifiant kennung idoid qid',
);
/** These too head ids, but only beside a word for what is numbered: "Spieler-Nr.", "Cód. jugador". */
export const CODE = keys('code cod codigo codice key ref number no num nr nummer numero n');
export const NAME = keys('name nombre nom nome');
export const FULL_NAME =
  keys(`fullname namefull longname nombrecompleto nombreyapellidos nombreyapellido apellidosynombre apellidoynombre
  apellidosnombre nombreapellidos nombresyapellidos apellidosynombres lastnamefirstname firstnamelastname
  firstandlastname nameandsurname namesurname surnamename vornamenachname nachnamevorname nomeesobrenome
  vollstandigername vorundnachname namevorname nomcomplet nometprenom prenometnom nomprenom prenomnom
  nomecompleto cognomeenome nomeecognome cognomenome nomecognome nominativo`);

export const COMPETITION = keys(`competition league comp tournament div division liga competicion wettbewerb
  ligue championnat competizione campionato competicao campeonato torneo torneio`);
export const SEASON = keys('season temporada saison spielzeit stagione epoca');
export const COUNTRY = keys('country countryname nation pais land pays paese nazione areaname');
export const HOME = keys(`home local heim domicile adomicile dom casa incasa emcasa mandante visitado host
  recevant recevante ospitante h`);
export const AWAY = keys(`away visitor visiting visitante gast auswarts auswaerts exterieur aexterieur
  exterieure ext visiteur visiteurs visiteuse ospite ospiti trasferta intrasferta fuori fuoricasa fora foracasa
  fuera guest road a`);
export const OPPONENT = keys('opponent opposition opp gegner rival adversaire avversario adversario');

/** The words for each built-in object type. */
export const SUBJECTS: Readonly<Record<string, readonly string[] | undefined>> = {
  player: PLAYER,
  team: TEAM,
  match: MATCH,
};

/** What a list of players is called when it is one team's. */
export const SQUAD = keys('squad roster lineup plantilla kader effectif rosa elenco plantel');

/** What a file, a sheet or a list of each type is called. */
const LIST_NAMES: Readonly<Record<string, readonly string[]>> = {
  player: [
    ...keys(`players player jugadores jugadoras spieler joueurs joueuses giocatori calciatori jogadores
      rosters lineups elements athletes startxi starters startinglineup substitutes subs bench members
      goalkeepers defenders midfielders forwards attackers`),
    ...SQUAD,
  ],
  team: keys(
    'teams clubs equipos vereine mannschaften equipes squadre clubes equipas standings participants competitors contestants',
  ),
  match: keys(`matches games fixtures results schedule partidos spiele spielplan matchs rencontres partite
    jogos partidas resultados calendario`),
};

const TYPE_OF_LIST = new Map(
  Object.entries(LIST_NAMES).flatMap(([type, names]) => names.map((name) => [name, type])),
);

/** The type that a file, a sheet or a list with this one word for a name holds. */
export function listedType(word: string): string | undefined {
  return TYPE_OF_LIST.get(keyOfHeader(word));
}

/** Headers for the name of whatever the table lists. */
export const BARE_NAMES = [...FULL_NAME, ...NAME, ...keys('officialname title itemlabel')];

/** Headers that are the id in some files and something else in others, so that their values must agree. */
export const WEAK_IDS = keys(`9999 playeradditional wyid pid element code cod codigo codice key ref
  matricola matricula passnummer passnr licence nlicence nolicence numerolicence licencia nolicencia`);

/** Beside a column that names the provider, these hold that provider's ids. */
export const PROVIDERS_IDS = keys('providerid externalid extid sourceid');

/** Words for a record's address on a site, which serves as its id where there is nothing better. */
export const ADDRESSES = keys('url uri link href profile page item');

/** Columns that we do not use, but that tell what a table lists. */
export const CLUES = {
  player: keys(`age height weight foot preferredfoot heightincm heightcm minutes caps assists edad altura peso
    alter grosse taille poids eta altezza idade birthplace placebirth`),
  team: keys(`stadium stadiumname venue venuename ground founded city manager coach coachname capacity squadsize
    elo strength tla abbreviation estadio fundacion ciudad stadion stadt gegrundet stade ville stadio citta
    cidade draws draw drawn averageage avgage`),
};

/** In `home_team_id` or `assist_player_id` the first word says which one is meant. It names no provider. */
export const ROLES = new Set([
  ...HOME,
  ...AWAY,
  ...OPPONENT,
  ...keys(`opposing against current previous prev former next last first new old from to parent child loan
    loaned national nation club youth senior winner winning loser losing own other possession assist assisting
    scorer captain related sub substitute replacement in out on off main primary secondary source target
    provider data team player match squad league season competition fixture game unified master internal
    external unique original selling buying favourite favorite`),
]);

/** Words of headers that hold ids, names or dates of something other than the record. */
export const OTHER_THINGS = new Set([
  ...TEAM,
  ...MATCH,
  ...COMPETITION,
  ...SEASON,
  ...COUNTRY,
  ...keys(`nationality area region position role stadium venue ground city town place birthplace coach manager
    trainer entrenador referee arbitro agent agency owner round stage group event row index record rank photo
    image appearance transfer contract updated created modified school college note notes comment comments
    opponent status category type debut joined signed since until expires expiry death died from former
    previous birth tag injury keeper goalkeeper scorer captain outfitter sponsor user file president chairman director`),
]);

/** Leading words that only group fields or state their type: `bio.birth_date` and `strPlayer`. */
export const WRAPPERS = new Set(
  keys(`data attributes fields properties info details profile bio personal meta node record statistics teams 0
    str int`),
);

/** Last words that only say how a field is written: `kickoff_time_utc` and `playerLabel`. */
export const SUFFIXES = new Set(
  keys('utc gmt iso text str string value label raw en english description millis 0'),
);

/** Whether these words speak of nothing that has names and ids of its own. */
export function areNeutral(words: readonly string[]): boolean {
  return words.every((word) => !OTHER_THINGS.has(word) && !ROLES.has(word));
}
