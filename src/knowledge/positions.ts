/**
 * The lines of a team from goal to attack, each with the words and codes for its positions in English, Spanish, Portuguese,
 * French, Italian, German and Dutch. A word that stands on two lines may mean either.
 */
export const POSITIONS = `
G | GK | GKP | goalkeeper | goalkeepers | keeper | goalie | portero | arquero | POR | goleiro | guarda | gardien | portiere | Torwart | Torhüter | TW | doelman
D | DF | DEF | CB | LB | RB | LCB | RCB | WB | LWB | RWB | FB | DC | DL | DR | SW | defender | defenders | defence | defense | back | fullback | wingback | sweeper | libero | defensa | defensor | zagueiro | defesa | lateral | défenseur | difensore | terzino | Abwehr | Verteidiger | Innenverteidiger | verdediger
M | MF | MID | CM | DM | AM | LM | RM | CDM | CAM | CMF | DMF | AMF | LCMF | RCMF | LDMF | RDMF | LAMF | RAMF | MC | ML | MR | DMC | AMC | AML | AMR | LW | RW | WB | LWB | RWB | midfield | midfielder | midfielders | winger | wing | centrocampista | mediocampista | medio | MED | meia | volante | milieu | Mittelfeld | middenvelder | extremo | ailier | ala
F | FW | FWD | ATT | CF | ST | SS | LW | RW | LWF | RWF | LF | RF | LAMF | RAMF | AML | AMR | forward | forwards | striker | attack | attacker | offence | winger | wing | delantero | DEL | atacante | avançado | attaquant | attaccante | Sturm | Stürmer | Mittelstürmer | Angriff | aanvaller | extremo | ailier | ala
`;
