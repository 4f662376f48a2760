// What stands in a column of names and is no name, in English, Spanish, Portuguese, French, Italian, German and Dutch,
// and the commonest of it in the Nordic languages, Polish, Turkish, Russian, Korean and Japanese.

/** Words of a note on a player. One of them makes a note of a whole aside: "(on loan from Eastcliff)". */
export const NOTE_WORDS = `
loan loaned loanee cedido cedida cesión préstamo emprestado emprestada empréstimo prêt prêté prêtée prestito
leihe leihspieler ausgeliehen verliehen geliehen huur huurling gehuurd verhuurd lån utlånad udlånt wypożyczony kiralık аренда 임대 レンタル
captain capt skipper capitán capitana capitão capitã capitaine capitano kapitän kapitänin spielführer aanvoerder kapten kaptajn kaptein
kapitan kaptan капитан 주장 부주장 キャプテン
goalkeeper keeper goalie portero portera arquero goleiro goleira redes gardien gardienne portiere torwart torhüter torhüterin doelman
målvakt målmand bramkarz kaleci вратарь 골키퍼
defender midfielder forward striker winger defensa centrocampista delantero zagueiro atacante défenseur milieu attaquant difensore attaccante
abwehr verteidiger mittelfeld stürmer verdediger middenvelder aanvaller
injured injury lesionado lesionada blessé blessée infortunato verletzt geblesseerd skadad sakat 부상
suspended sancionado suspendido suspenso suspendu squalificato gesperrt geschorst
sub substitute unused bench suplente reserva remplaçant remplaçante riserva ersatz eingewechselt ausgewechselt wissel invaller
trial trialist triallist prueba teste essai prova probe testspieler proef proefspeler
youth academy reserve reserves juvenil cantera filial primavera jugend nachwuchs jeugd amateur
retired released transferred transfer departed left signed new retirado retraité ritirato karriereende abgang neuzugang nuevo novo nouveau nuovo neu nieuw
footballer soccer futbolista futebolista footballeur calciatore fußballspieler voetballer born nacido nascido geboren
penalty penalti rigore elfmeter debut duplicate inactive
`;

/** Abbreviations, which make a note only where they are all of it: "(c)", "(GK, VC)". */
export const NOTE_CODES = `
c vc cap cpt k g p gk gr tw por pt df mf fw def mid fwd att cb lb rb lwb rwb dm cm am cdm cam lm rm lw rw cf st
inj susp res pen og hg
`;

/** Small words that lead into a note: "on loan", "en prêt", "vice captain". */
export const NOTE_OPENERS = `on out en em in a à de per zur op på auf club team vice guarda`;

/** Names that stand in for a person who is not known, or who is none. */
export const STAND_INS = `
trialist | triallist | trialists | trial | on trial | guest | a n other | another | other | anonymous | john doe | jane doe
unknown | not known | unnamed | no name | noname | name | unidentified | unassigned | undisclosed | name withheld | missing | none | nobody
tbc | tba | tbd | to be confirmed | to be announced | to be decided | to be determined | placeholder | dummy | test | vacant | nn | n n | nomen nominandum | xx | xxx
player | substitute | sub | goalkeeper | keeper | gk | defender | midfielder | forward | striker | opponent | opposition | coach | referee
own goal | own goals | owngoal | og | o g
jugador | jugadora | desconocido | desconocida | sin nombre | a prueba | por confirmar | por definir | autogol | gol en contra | propia puerta | propia meta
jogador | jogadora | atleta | desconhecido | desconhecida | sem nome | a confirmar | a definir | em teste | gol contra | autogolo
joueur | joueuse | inconnu | inconnue | sans nom | à l'essai | à confirmer | contre son camp | csc | anonyme
giocatore | giocatrice | calciatore | sconosciuto | sconosciuta | senza nome | in prova | da definire | autorete | anonimo
spieler | spielerin | unbekannt | unbekannter | ohne namen | testspieler | probespieler | gastspieler | eigentor | anonym
speler | speelster | onbekend | onbekende | proefspeler | testspeler | eigen doelpunt
spelare | spiller | okänd | ukendt | ukjent | provspelare | självmål | selvmål
zawodnik | testowany | nieznany | samobójcza | oyuncu | bilinmeyen | bilinmiyor | игрок | неизвестный | автогол
선수 | 미상 | 미정 | 자책골 | 選手 | 不明 | 練習生 | オウンゴール
`;

/** Words that tell one stand-in from the next, as numbers and letters do: "Away player no. 7". */
export const STAND_IN_QUALIFIERS = `home away new youth academy no nr num number shirt id one two three four five six ii iii iv`;
