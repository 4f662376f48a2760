/** Words that mark a women's side or competition. A language or region a line. */
export const WOMEN_MARKERS = `
Women | Womens | Woman | Ladies | Girls | Female | WFC | FCW | LFCW | WNT
Fem | Femenino | Femenina | Femeninas | Femení | Femenil | Mujeres | Damas | Feminino | Feminina | Femininas | Mulheres
Féminin | Féminine | Féminines | Femmes | Dames | Femminile | Donne
Frauen | Damen | Juniorinnen | Mädchen | Vrouwen | Meiden
Kvinner | Kvinder | Kvinnor | Damer | Damfotboll | DFF | Naiset | Naisten | Naised | Konur | Kvenna | Kvinnur
Kobiet | Kobiety | Ženy | Žene | Ženske | Ženski | Zhenshchiny | Zhinky | ŽNK | ŽFK | ZhFK | Női | Moterys | Sievietes
Kadın | Kadınlar | Bayan | Gynaikon | Nashim | Wanita | Putri | Joshi
`;

export const MEN_MARKERS = `
Men | Mens | MNT | Male | Masculino | Masculina | Masculin | Maschile | Herren | Männer | Heren | Mannen | Herrar | Herrer | Miehet | Muži
`;

export const YOUTH_MARKERS = `
Youth | Yth | Academy | Primavera | Giovanili | Jugend | Junioren | Jeugd | Juvenil | Juvenis | Juniores | Jeunes | Ungdom | Akatemia | Dorost
`;

export const SECOND_TEAM_MARKERS = `
II | Res | Reserve | Reserves | Reserva | Reservas | Riserve | Rezerwy | Amateure | Beloften | Castilla | Promesas
`;

/** Women's competitions whose names have no such marker. */
export const WOMENS_COMPETITIONS = `
WSL | FAWSL | WSL1 | WSL2 | SWPL | SWPL1 | SWPL2 | FAWNL | UWCL | WCL | WWC | WEURO | WAFCON | SheBelieves | Algarve Cup | Arnold Clark Cup
NWSL | WPSL | WUSA | USL W | USL Super League | Northern Super League | W League | W Championship | W Gold Cup
Liga F | Primera Iberdrola | Liga Iberdrola | Copa de la Reina | Liga BPI | Arkema | D1F | D2F
Damallsvenskan | Elitettan | Toppserien | Kvindeliga | Kvindeligaen | Kansallinen Liiga | Frauenliga | Frauenbundesliga
WE League | Nadeshiko | WK League | Empress Cup | Empress's Cup
`;

/** What providers write in place of the club of a player who has none, or whose club they do not know. */
export const NO_CLUB = `
Without Club | Without Team | No Club | No Team | Free Agent | Free Agents | Free | Free Transfer | Unattached | Clubless | Unemployed | Unsigned | Out of Contract | Released
Retired | Career Break | End of Career | Deceased | Inactive | Disqualification | Ban | Unknown | Not Known | None | Other | TBD | TBC
Vereinslos | Ohne Verein | Kein Verein | Karriereende | Pausiert | Unbekannt
Sin Equipo | Sin Club | Agente Libre | Agentes Libres | Jugador Libre | Libre | Retirado | Desconocido
Sem Clube | Sem Equipa | Sem Time | Agente Livre | Livre | Aposentado | Fim de Carreira | Desconhecido
Svincolato | Svincolati | Senza Squadra | Senza Club | Ritiro | Ritirato | Fine Carriera | Sconosciuto
Sans Club | Agent Libre | Joueur Libre | Fin de Carrière | Retraité | Inconnu
Zonder Club | Clubloos | Transfervrij | Einde Carrière | Gestopt | Onbekend
Klubblös | Kontraktslös | Klubbløs | Klubløs | Uten Klubb | Uden Klub | Ilman Seuraa
Bez Klubu | Bez Kluba | Wolny Zawodnik | Koniec Kariery | Volný Hráč | Svobodnyy Agent | Fără Club | Liber de Contract
Kulüpsüz | Serbest | Kariyer Sonu | Tanpa Klub
`;
