/** A word of club names, then its usual short forms and translations. A short form may stand on several lines. */
export const CLUB_ABBREVIATIONS = `
# English
United | Utd
Saint | St | Sankt | Sint
Athletic | Ath | Athl
Albion | Alb
Wednesday | Wed | Weds
Wanderers | Wand | Wdrs
Rovers | Rov | Rvs | Rovs
County | Co | Cty
Town | Tn
Rangers | Rgrs
Academical | Acad | Accies
Alexandra | Alex
Manchester | Man
Sheffield | Sheff
Nottingham | Nottm | Notts
Bromwich | Brom
Wolverhampton | Wolves
Peterborough | Peterboro
Middlesbrough | Middlesboro | Boro
Birmingham | Bham
Caledonian | Caley
Borough | Boro
Park | Pk
North | N
South | Sth | S
East | E
West | W
Fort | Ft
Mount | Mt
University | Univ | Uni | Universidad | Universitatea | Universidade | U
International | Intl
# Spanish, Portuguese and Italian
Atlético | Atl | Atleti | Atlètic | Ath | At
Deportivo | Dep | Depor | Deportes
Sporting | Sp | Sport
Real | R
Racing | Rac
Independiente | Ind | Indep
Internacional | Inter | Int
Internazionale | Inter
Nacional | Nac
Gimnasia | Gim
Gimnàstic | Nàstic
Estudiantes | Est
Argentinos | Arg
Defensa | Def
Juniors | Jrs
Central | Ctral
Santa | Sta
Santo | Sto
San | S
Sociedad | Soc
Cultural | Cult
Unión | Un
Vitória | Vit
Académica | Acad
Académico | Acad
Desportivo | Desp
Juventus | Juve
Sampdoria | Samp
Hellas | H
# German, Dutch and French
Borussia | Bor | B
Eintracht | Ein | Eintr | E
Fortuna | For | Fort | F
Arminia | Arm
Alemannia | Alem
Germania | Germ
Viktoria | Vikt | Victoria
Kickers | Kick
Werder | W
Bayern | Bay
Olympique | Olympic | Ol | O
Stade | St
Standard | Std
Royal | Royale | R
Sainte | Ste
Germain | G
Jong | Young
# Slavic and other
Dynamo | Dinamo | Din | Dyn
Lokomotiv | Lokomotive | Lokomotiva | Lokomotyv | Lok | Loko
Spartak | Sp
Shakhtar | Shakhter | Shakhtyor | Schachtar
Zenit | Zenith
Metalurh | Metallurg | Metalurg
Chornomorets | Chernomorets
Zorya | Zoria | Zarya
Krylia | Krylya | Kryliya
CSKA | ZSKA
Olympiacos | Olympiakos | Olympiakós
Maccabi | M | Macc
Hapoel | H | Hap
Beitar | Betar
Belediyespor | Belediye | Bld
Ahly | Ahli
`;

/** Legal forms and filler words, which say nothing about which club is meant. A language a line. */
export const CLUB_AFFIXES = `
# English
FC | AFC | SC | Football | Foot | Ball | Soccer | Club | Association | The | of | and
# Spanish and Catalan
CF | CD | UD | SD | RC | RCD | CA | AD | CE | UE | CP | SAD | CSD | AA | Fútbol | Balompié | de | del | la | las | los | el | y
# Portuguese
EC | SE | CR | SL | GD | CS | FR | FBPA | SAF | Clube | Futebol | Esporte | Esportiva | Regatas | Associação | Sociedade | Grupo | da | do | das | dos | e
# Italian
AC | AS | SS | SSC | US | ACF | ASD | SSD | UC | CFC | BC | FBC | Calcio | Associazione | Società | Sportiva | Unione | di
# French
OGC | AJ | ES | SM | EA | SCO | OSC | HSC | FCO | ESTAC | Sportive | Sportif | du | des | le | les | et
# German
SV | VfB | VfL | VfR | TSG | TSV | FSV | SpVgg | SSV | BSC | BV | DSC | MSV | SpVg | TuS | FFC | SKN | SCR | eV | Fußball | Fußballclub | Sportverein | Verein
# Dutch
VV | KV | KSK | KVV | KRC | KAA | KSC | KSV | KVC | KFC | RSC | RFC | KAS | SBV | BVO | Koninklijke | Sportkring | Voetbalvereniging
# Nordic
IF | BK | FF | IK | IFK | IL | AIF | BoIS | GIF | IS | Fotball | Fotboll | Fodbold | Boldklub | Idrettslag
# Slavic
FK | SK | SFC | TJ | NK | HNK | GNK | KS | MKS | GKS | RKS | ZKS | KGHM | MFK | MŠK | PFC | PFK | OFK | ŽNK | ŽFK | Klub
# Romanian, Hungarian and Albanian
ACS | CSM | FCM | TC | KF | Fotbal
# Turkish and Greek
JK | Kulübü | Spor | PAE
`;

/** Words that many clubs share and providers often leave out, but that can tell two clubs of one town apart. */
export const CLUB_EPITHETS = `
# English
United | City | Town | County | Rovers | Wanderers | Athletic | Albion | Rangers | Wednesday | Forest | Hotspur | Argyle | Alexandra | Stanley | Orient | Harriers | Thistle | Academical | Borough | Victoria | Celtic | Olympic
# Spanish and Portuguese
Real | Sporting | Racing | Atlético | Atlètic | Deportivo | Deportes | Desportivo | Unión | União | Cultural | Independiente | Nacional | Internacional | Juniors | Universidad | Recreativo | Académico | Vitória | Sport | Rayo
# Italian
Hellas | Virtus | Pro | Inter | Audace | Libertas
# French
Olympique | Stade | Girondins | Royal | Royale | Standard | Cercle | Étoile
# German and Dutch
Borussia | Eintracht | Fortuna | Arminia | Alemannia | Germania | Viktoria | Kickers | Werder | Bayer | Hertha | Hansa | Energie | Wacker | Rapid | Austria | Admira | Sturm | Preußen | Jahn | Sportfreunde | Sparta | Excelsior
# Slavic and Romanian
Dynamo | Dinamo | Spartak | Lokomotiv | Lokomotiva | Torpedo | CSKA | Slavia | Slovan | Baník | Sigma | Metalurh | Metallurg | Shakhtar | Arsenal | Zenit | Partizan | Radnički | Hajduk | Levski | Botev | Wisła | Górnik | Zagłębie | Polonia | Lechia | Stal | Ruch | Universitatea | Politehnica
# Hebrew and Turkish
Maccabi | Hapoel | Beitar | Bnei | Ironi | Belediyespor
`;

/** A legal form, then the ways to spell it out that hold words which can also be part of a name. */
export const CLUB_FORMS = `
# Spanish and Catalan
CA | Club Atlético | Clube Atlético
CD | Club Deportivo | Clube Desportivo | Club de Deportes | Corporación Deportiva
UD | Unión Deportiva | União Desportiva
SD | Sociedad Deportiva
AD | Agrupación Deportiva | Asociación Deportiva | Associação Desportiva
AA | Asociación Atlética | Associação Atlética
RCD | Real Club Deportivo
RC | Real Club | Racing Club
CSD | Club Social y Deportivo | Club Social Deportivo
CP | Club Polideportivo
CE | Club Esportiu | Centre d'Esports
UE | Unió Esportiva
# Portuguese
SC | Sport Club | Sport Clube | Sporting Club | Sporting Clube | Sports Club | Sportclub | Società Calcio
GD | Grupo Desportivo
AC | Atlético Clube | Athletic Club | Athlétic Club
# Italian and French
US | Union Sportive
SSC | Società Sportiva Calcio
ASD | Associazione Sportiva Dilettantistica
SSD | Società Sportiva Dilettantistica
OSC | Olympique Sporting Club
AJ | Association de la Jeunesse
# German, Dutch and Nordic
SV | Sportvereinigung | Sport Verein | Sportvereniging
SK | Sportklub | Sportsklubb | Sportklubb | Sportovní Klub | Športový Klub
IF | Idrottsförening | Idrætsforening | Idrettsforening
FF | Fotbollförening | Fotbollsförening
BK | Ballklubb | Bollklubb
# Slavic and other
FK | Fudbalski Klub | Fotbalový Klub | Futbalový Klub | Futbolniy Klub | Fotballklubb | Futbol Kulübü | Futbol Klubu
NK | Nogometni Klub
KS | Klub Sportowy | Klubi Sportiv
CS | Clubul Sportiv
JK | Jimnastik Kulübü | Jalgpalliklubi
`;
