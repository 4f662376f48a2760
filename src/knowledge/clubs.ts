/**
 * One club's names where no rule leads from one to another: nicknames used as names, short forms, former names
 * and translations. No name stands on two lines, and a name that several clubs answer to is left out.
 */
export const CLUBS = `
# England
Tottenham Hotspur | Tottenham | Spurs
Wolverhampton Wanderers | Wolverhampton | Wolves
West Bromwich Albion | West Bromwich | West Brom | WBA
Queens Park Rangers | QPR
Manchester United | Man United | Man Utd | Man U
Manchester City | Man City
Nottingham Forest | Nottm Forest | Notts Forest | Nottingham
Brighton & Hove Albion | Brighton & Hove | Brighton
Sheffield Wednesday | Sheff Wed | Sheffield Weds
Crystal Palace | C Palace | Palace
Preston North End | Preston | PNE
Milton Keynes Dons | MK Dons | Milton Keynes
Middlesbrough | Boro
Portsmouth | Pompey
Leyton Orient | Orient
Dagenham & Redbridge | Dag & Red | Dagenham
Forest Green Rovers | Forest Green | FGR
Bournemouth | Bournemouth & Boscombe Athletic
Stevenage | Stevenage Borough
Rushden & Diamonds | Rushden
# Scotland, Wales and Ireland
Heart of Midlothian | Hearts
Hibernian | Hibs
Inverness Caledonian Thistle | Inverness CT | Inverness | Caley Thistle
Hamilton Academical | Hamilton Accies
Greenock Morton | Morton
Queen of the South | Queen of Sth | QOS
Airdrieonians | Airdrie United | Airdrie
Kilmarnock | Killie
Glasgow Rangers | Rangers
Celtic Glasgow | Glasgow Celtic | Celtic
The New Saints | TNS | Total Network Solutions
Connah's Quay Nomads | Gap Connah's Quay | Connah's Quay
Cardiff Metropolitan University | Cardiff Met | UWIC Inter Cardiff
St Patrick's Athletic | St Pat's | St Patricks
Bohemian | Bohemians Dublin | Bohs
University College Dublin | UC Dublin | UCD
# Spain
Athletic Club | Athletic Bilbao | Ath Bilbao | Atlético Bilbao
Atlético Madrid | Atleti | Ath Madrid
Barcelona | Barça
Espanyol | Español | Espanyol Barcelona | Reial Club Deportiu Espanyol
Real Sociedad | Real Sociedad San Sebastián | Sociedad | La Real
Real Betis | Betis Sevilla | Betis
Celta Vigo | Celta | Real Club Celta de Vigo
Deportivo La Coruña | Deportivo A Coruña | La Coruña | Dépor
Deportivo Alavés | Alavés | Alavés Vitoria
Rayo Vallecano | Rayo Vallecano de Madrid | Vallecano | Rayo
Osasuna | Atlético Osasuna | Osasuna Pamplona
Sporting Gijón | Real Sporting | Real Sporting de Gijón | Sp Gijón
Racing Santander | Real Racing Club | Real Racing Club de Santander | Santander
Gimnàstic de Tarragona | Gimnàstic | Nàstic | Tarragona
Recreativo de Huelva | Recre | Huelva
Racing de Ferrol | Ferrol
Cultural Leonesa | Cultural y Deportiva Leonesa | Leonesa
Numancia | Numancia de Soria
Hércules | Hércules de Alicante
Real Unión | Real Unión de Irún
Real Madrid Castilla | Real Madrid B | RM Castilla
Barcelona Atlètic | Barcelona B | Barça Atlètic | Barça B
Bilbao Athletic | Athletic Club B | Athletic Bilbao B
Sevilla Atlético | Sevilla B
Real Sociedad B | Sanse
Valencia Mestalla | Valencia B
Celta Fortuna | Celta Vigo B | Celta B
Atlético Madrileño | Atlético Madrid B
Betis Deportivo | Real Betis B
Deportivo Fabril | Deportivo La Coruña B
# Portugal
Sporting CP | Sporting Lisbon | Sporting Clube de Portugal | Sporting Portugal | Sp Lisbon
Benfica | Sport Lisboa e Benfica | Benfica Lisbon
Sporting Braga | Sporting Clube de Braga | Braga
Vitória de Guimarães | Guimarães | Vitória Sport Clube
Vitória de Setúbal | Setúbal
Nacional da Madeira | Nacional Funchal | Clube Desportivo Nacional
Marítimo | Marítimo Funchal | Marítimo Madeira
Académica de Coimbra | Académica OAF | Académica
Paços de Ferreira | Paços
Estoril Praia | Estoril
Estrela da Amadora | Estrela Amadora SAD | Amadora
Belenenses SAD | B-SAD
AVS | AVS Futebol | AVS Vila das Aves
União de Leiria | Leiria
Boavista | Boavista Porto
Naval | Naval 1º de Maio
# Italy
Internazionale | Inter | Inter Milan | Internazionale Milano
Juventus | Juve | Juventus Turin
Lazio | Lazio Roma
Fiorentina | Fiorentina Firenze | Florentia Viola
Atalanta | Atalanta Bergamo | Atalanta Bergamasca
Sampdoria | Sampdoria Genova | Samp
Genoa | Genoa Cricket and Football Club | Genoa 1893
Hellas Verona | Verona
Chievo Verona | Chievo
SPAL | SPAL Ferrara | SPAL 2013 | Società Polisportiva Ars et Labor
Vicenza | LR Vicenza | Lanerossi Vicenza | Vicenza Virtus
Südtirol | Alto Adige | Südtirol Bolzano
Virtus Entella | Entella | Entella Chiavari
Juve Stabia | Juventus Stabia
Siena | Robur Siena
Spezia | La Spezia
Reggiana | Reggio Audace
Ascoli | Ascoli Picchio
Juventus Next Gen | Juventus U23
# France
Paris Saint-Germain | PSG | Paris SG
Olympique de Marseille | Marseille | OM
Olympique Lyonnais | Lyon | OL | OL Lyonnes
Stade Rennais | Rennes | Stade Rennes
Stade Brestois | Stade Brestois 29 | Brest
Stade Lavallois | Stade Lavallois Mayenne | Laval
Chamois Niortais | Niort
Lille | LOSC | LOSC Lille | Lille Métropole
Saint-Étienne | ASSE
Girondins de Bordeaux | Bordeaux
Strasbourg | Racing Club de Strasbourg Alsace | Strasbourg Alsace
Montpellier | Montpellier Hérault
Caen | Stade Malherbe Caen
Guingamp | En Avant Guingamp
Troyes | Espérance Sportive Troyes Aube Champagne | Troyes Aube Champagne
Auxerre | Association de la Jeunesse Auxerroise | AJA
Le Havre | Havre Athletic Club | HAC
Nancy | Nancy Lorraine | ASNL
Sochaux | Sochaux-Montbéliard
Évian Thonon Gaillard | Évian TG | Évian
Gazélec Ajaccio | GFC Ajaccio | Ajaccio GFCO | Gazélec
Clermont Foot | Clermont Foot 63 | Clermont-Ferrand | Clermont
Grenoble Foot 38 | Grenoble | GF38
Châteauroux | La Berrichonne de Châteauroux | La Berrichonne
Quevilly-Rouen Métropole | Quevilly-Rouen | Quevilly | QRM
Bourg-en-Bresse Péronnas | Bourg-Péronnas | Bourg-en-Bresse
Rodez Aveyron | Rodez
Créteil-Lusitanos | Créteil
Sedan Ardennes | Sedan
Dunkerque | USL Dunkerque | Union Sportive du Littoral de Dunkerque
Red Star Paris | Red Star 93 | Red Star Saint-Ouen
# Germany
Bayern München | Bayern
Borussia Dortmund | Dortmund | BVB
Borussia Mönchengladbach | Gladbach | M'gladbach | Borussia MG
Bayer 04 Leverkusen | Bayer Leverkusen | Leverkusen | Bayer 04
RB Leipzig | RasenBallsport Leipzig | Red Bull Leipzig
Schalke 04 | Schalke | Gelsenkirchen-Schalke 04
Hamburger SV | Hamburg | HSV
Hertha BSC | Hertha Berlin
1899 Hoffenheim | Hoffenheim
1860 München | 1860 | München 1860
Greuther Fürth | Fürth
Karlsruher SC | Karlsruhe | KSC Karlsruhe
Kaiserslautern | K'lautern | Lautern
St. Pauli | St. Pauli Hamburg
Erzgebirge Aue | Aue | Wismut Aue
Wehen Wiesbaden | Wehen | Wiesbaden
Holstein Kiel | Kiel | KSV Holstein
Rot-Weiss Essen | RW Essen | RWE
Rot-Weiß Oberhausen | RW Oberhausen | RWO
Rot-Weiß Erfurt | RW Erfurt
Rot Weiss Ahlen | RW Ahlen | LR Ahlen
Carl Zeiss Jena | CZ Jena
KFC Uerdingen | Uerdingen 05 | Bayer Uerdingen
Waldhof Mannheim | Waldhof | Mannheim
Sonnenhof Großaspach | Großaspach
Berliner FC Dynamo | BFC Dynamo | Dynamo Berlin
# Austria and Switzerland
Red Bull Salzburg | RB Salzburg | Salzburg
LASK | LASK Linz | Linzer ASK
Wolfsberger AC | WAC | RZ Pellets WAC
WSG Tirol | WSG Wattens | WSG Swarovski Tirol | Wattens
Rheindorf Altach | Altach | Cashpoint Altach
Admira Wacker Mödling | Admira Wacker | Flyeralarm Admira | Admira
Grazer AK | GAK | Grazer AK 1902
Blau-Weiß Linz | BW Linz
Ried | Guntamatic Ried | Josko Ried
First Vienna | First Vienna 1894
Young Boys | Young Boys Bern | YB
Grasshopper Club Zürich | Grasshoppers | Grasshopper | GC Zürich | GCZ
Servette | Servette Genève
Neuchâtel Xamax | Xamax
Lausanne-Sport | Lausanne
Stade Lausanne Ouchy | Lausanne Ouchy
# The Netherlands
Ajax | Ajax Amsterdam
PSV | PSV Eindhoven | Philips Sport Vereniging
Feyenoord | Feyenoord Rotterdam
AZ | AZ Alkmaar | Alkmaar Zaanstreek | Alkmaar
Twente | Twente Enschede | Twente '65
Vitesse | Vitesse Arnhem
NEC | NEC Nijmegen | Nijmegen | Nijmegen Eendracht Combinatie
NAC | NAC Breda | Breda
ADO Den Haag | Den Haag | ADO | The Hague
PEC Zwolle | Zwolle | PEC
RKC Waalwijk | Waalwijk | RKC
VVV-Venlo | Venlo | VVV
MVV Maastricht | Maastricht | MVV
Willem II | Willem II Tilburg
Heracles Almelo | Heracles
Roda JC | Roda JC Kerkrade | Roda
Go Ahead Eagles | GA Eagles | Go Ahead Eagles Deventer
Cambuur | Cambuur Leeuwarden
De Graafschap | De Graafschap Doetinchem
Fortuna Sittard | Sittard
Den Bosch | 's-Hertogenbosch
TOP Oss | Oss
Almere City | Omniworld
Telstar | Stormvogels Telstar
Jong Ajax | Ajax II
Jong PSV | PSV II
Jong AZ | AZ II
Jong Utrecht | Utrecht II
# Belgium and Luxembourg
Union Saint-Gilloise | Royale Union Saint-Gilloise | Union SG | Royale Union SG | St. Gilloise | USG
Standard Liège | Standard | Standard Luik
Gent | La Gantoise | AA Gent
Genk | Racing Genk
Sint-Truiden | Sint-Truidense VV | STVV | Saint-Trond
Oud-Heverlee Leuven | OH Leuven | OHL | Leuven
Zulte Waregem | Waregem | Essevee
Charleroi | Sporting Charleroi | Sporting du Pays de Charleroi
Royal Excel Mouscron | Mouscron-Péruwelz | Mouscron
Waasland-Beveren | SK Beveren | W. Beveren
Beerschot | Beerschot Wilrijk | Beerschot VA
RWD Molenbeek | RWDM | Racing White Daring Molenbeek
Lokeren | Lokeren Oost-Vlaanderen | Sporting Lokeren
Dender | FCV Dender EH | Verbroedering Dender
RAAL La Louvière | RAAL
F91 Dudelange | Dudelange | F91 Diddeleng
Fola Esch | Fola
Progrès Niederkorn | Progrès Niedercorn | Niederkorn
# Denmark
Copenhagen | København
AGF | AGF Aarhus | Aarhus GF | Aarhus
AaB | Aalborg | AaB Aalborg | Aalborg Boldspilklub
OB | Odense | OB Odense
Nordsjælland | Nordsjaelland Farum | FCN
SønderjyskE | Sønderjysk Elitesport
Esbjerg fB | Esbjerg | EfB
HB Køge | Køge | Herfølge Boldklub Køge
Akademisk Boldklub | AB Gladsaxe
# Sweden
AIK | AIK Solna | AIK Stockholm | Allmänna Idrottsklubben
Djurgårdens IF | Djurgården | Djurgården Stockholm | DIF
Elfsborg | Elfsborg Borås
Häcken | Häcken Göteborg
Brommapojkarna | BP
GAIS | GAIS Göteborg | Göteborgs Atlet- och Idrottssällskap
Örgryte | ÖIS
Sirius | Sirius Uppsala
Jönköpings Södra | J-Södra | Jönköping
AFC Eskilstuna | Athletic Eskilstuna
# Norway
Bodø/Glimt | Glimt | Bodø
Rosenborg | Rosenborg Trondheim | RBK
Brann | Brann Bergen
Viking | Viking Stavanger
Vålerenga | Vålerengen | Vålerenga Oslo | VIF
Odd | Odds BK | Odd Grenland
HamKam | Hamarkameratene
Start | Start Kristiansand
Strømsgodset | Strømsgodset Drammen | Godset
KFUM Oslo | KFUM-Kameratene | KFUM
# Finland, Iceland and the Faroe Islands
HJK | HJK Helsinki | Helsingin Jalkapalloklubi
KuPS | KuPS Kuopio | Kuopion Palloseura
SJK | SJK Seinäjoki | Seinäjoen Jalkapallokerho | Seinäjoen JK
VPS | VPS Vaasa | Vaasan Palloseura
TPS | TPS Turku | Turun Palloseura
RoPS | RoPS Rovaniemi | Rovaniemen Palloseura
MyPa | Myllykosken Pallo
Ilves | Ilves Tampere | Tampereen Ilves
Haka | Haka Valkeakoski | Valkeakosken Haka
Honka | Honka Espoo
KTP | KTP Kotka | Kotkan Työväen Palloilijat
KR Reykjavík | KR | Knattspyrnufélag Reykjavíkur
FH Hafnarfjörður | FH | Fimleikafélag Hafnarfjarðar | Hafnarfjörður
ÍA Akranes | ÍA | Akranes
ÍBV | ÍBV Vestmannaeyjar | Vestmannaeyjar
KA Akureyri | KA
Breiðablik | Breiðablik Kópavogur | Breiðablik UBK
Valur | Valur Reykjavík
Stjarnan | Stjarnan Garðabær
KÍ Klaksvík | KÍ | Klaksvíkar Ítróttarfelag | Klaksvík
HB Tórshavn | Havnar Bóltfelag
B36 Tórshavn | B36
NSÍ Runavík | NSÍ | Runavík
# Poland
Legia Warszawa | Legia
Lech Poznań | Lech
Raków Częstochowa | Raków
Jagiellonia Białystok | Jagiellonia | Jaga
Cracovia | Cracovia Kraków
Bruk-Bet Termalica Nieciecza | Termalica | Nieciecza | Bruk-Bet Termalica
Podbeskidzie Bielsko-Biała | Podbeskidzie
ŁKS Łódź | ŁKS | Łódzki KS
Radomiak Radom | Radomiak
Dyskobolia Grodzisk | Groclin Dyskobolia | Groclin Grodzisk
# Czechia, Slovakia and Hungary
Bohemians 1905 | Bohemians Praha 1905
Slovácko | Slovácko Uherské Hradiště
Zlín | Fastav Zlín | Tescoma Zlín | Trinity Zlín
Jablonec | Baumit Jablonec | Jablonec nad Nisou
Příbram | Marila Příbram
Zbrojovka Brno | Brno
Dynamo České Budějovice | České Budějovice | Budweis
DAC Dunajská Streda | DAC 1904 | Dunajská Streda | Dunaszerdahely
Zlaté Moravce | ViOn Zlaté Moravce | ViOn
Petržalka | Artmedia Bratislava | Artmedia Petržalka
Podbrezová | Železiarne Podbrezová
Ferencváros | Ferencváros Budapest | Fradi | FTC
Fehérvár | Videoton | MOL Vidi | MOL Fehérvár | Vidi
Debrecen | DVSC | Debreceni VSC
Győri ETO | ETO Győr | Győr
Diósgyőr | Diósgyőri VTK | DVTK
Zalaegerszeg | Zalaegerszegi TE | ZTE
Budapest Honvéd | Honvéd | Kispest Honvéd
MTK Budapest | MTK | MTK Hungária
Puskás Akadémia | Puskás Academy | Puskás AFC
Paks | Paksi FC | Paksi SE
Kecskemét | Kecskeméti TE
Haladás | Szombathelyi Haladás
# Romania, Moldova and Bulgaria
FCSB | Steaua București
CFR Cluj | CFR 1907 Cluj
Universitatea Cluj | U Cluj
Farul Constanța | Farul | FCV Farul
Viitorul Constanța | Viitorul
Astra Giurgiu | Astra Ploiești | Astra
Sepsi OSK | Sepsi Sfântu Gheorghe | Sepsi
UTA Arad | UTA | UT Arad
Hermannstadt | Hermannstadt Sibiu
Politehnica Iași | Poli Iași | CSMS Iași
Argeș | Argeș Pitești
Csíkszereda | Csíkszereda Miercurea Ciuc | Miercurea Ciuc
Sheriff Tiraspol | Sheriff
Petrocub Hîncești | Petrocub
Milsami Orhei | Milsami
Ludogorets Razgrad | Ludogorets | Ludogorez Rasgrad | Razgrad
Beroe | Beroe Stara Zagora
Cherno More | Cherno More Varna | Tscherno More
Litex Lovech | Litex | Liteks Lovetch
Arda Kardzhali | Arda
# The western Balkans
Crvena zvezda | Red Star Belgrade | Crvena zvezda Beograd | Roter Stern Belgrad | Estrella Roja | Étoile Rouge de Belgrade | Stella Rossa | Estrela Vermelha
Vojvodina | Vojvodina Novi Sad
TSC Bačka Topola | TSC | Bačka Topola
Čukarički | Čukarički Stankom | Čukarički Beograd
Spartak Subotica | Spartak Zlatibor Voda | Spartak Ždrepčeva Krv
Dinamo Zagreb | Croatia Zagreb
Slaven Belupo | Slaven Koprivnica | Slaven Belupo Koprivnica
Istra 1961 | Istra Pula | Istra
Olimpija Ljubljana | Olimpija
Maribor | Maribor Branik
Celje | Publikum Celje
Mura | Mura Murska Sobota | NŠ Mura
Koper | Luka Koper
Zrinjski Mostar | Zrinjski | HŠK Zrinjski
Željezničar | Željezničar Sarajevo | Željo
Budućnost Podgorica | Budućnost
Sutjeska Nikšić | Sutjeska
Shkëndija | Shkëndija Tetovo | Škendija 79
Vardar | Vardar Skopje
Skënderbeu | Skënderbeu Korçë
Vllaznia | Vllaznia Shkodër
Ballkani | Ballkani Suharekë
Drita | Drita Gjilan
# Greece, Cyprus and Malta
Olympiacos | Olympiacos Piraeus | Olympiacos CFP | Olympiakos SFP
Panathinaikos | Panathinaikos Athens | PAO
PAOK | PAOK Thessaloniki
AEK Athens | Athlitiki Enosis Konstantinoupoleos
OFI | OFI Crete | OFI Heraklion
AEL Larissa | Larissa | AE Larissa
Atromitos | Atromitos Athens | Atromitos Peristeri
Panetolikos | Panaitolikos | Panetolikos Agrinio
PAS Giannina | Giannina
Xanthi | Skoda Xanthi
Volos | Volos NFC | Volos NPS
Apollon Smyrnis | Apollon Smyrna | Apollon Athens
APOEL | APOEL Nicosia
Omonia | Omonoia | Omonia Nicosia
Anorthosis | Anorthosis Famagusta
Nea Salamina | Nea Salamis | Nea Salamina Famagusta
Ħamrun Spartans | Ħamrun
Hibernians Paola | Paola Hibernians
Lincoln Red Imps | Lincoln Gibraltar
# Turkey and Israel
İstanbul Başakşehir | Başakşehir | Medipol Başakşehir | RAMS Başakşehir | İstanbul BB | İstanbul Büyükşehir Belediyespor
Galatasaray | Galatasaray İstanbul
Fenerbahçe | Fenerbahçe İstanbul | Fener
Beşiktaş | Beşiktaş İstanbul | BJK
Fatih Karagümrük | Karagümrük
Çaykur Rizespor | Rizespor | Rize
MKE Ankaragücü | Ankaragücü
Gaziantep FK | Gazişehir Gaziantep | Gaziantep BB
Akhisarspor | Akhisar Belediyespor | Akhisar
Osmanlıspor | Ankaraspor
Erzurumspor | BB Erzurumspor | Erzurum BB
Yeni Malatyaspor | Y. Malatyaspor
Kardemir Karabükspor | Karabükspor
Adana Demirspor | Adana DS | Ad. Demirspor
Göztepe | Göztepe İzmir | Göztep
Mersin İdman Yurdu | Mersin İY
Bodrumspor | Bodrum
Hapoel Be'er Sheva | Hapoel Beersheba
Ironi Kiryat Shmona | Hapoel Kiryat Shmona | Kiryat Shmona
Bnei Sakhnin | Ihud Bnei Sakhnin | Sakhnin
Bnei Yehuda | Bnei Yehuda Tel Aviv
# Russia, Ukraine and Belarus
Zenit | Zenit Saint Petersburg
Akhmat Grozny | Terek Grozny | Akhmat | Terek
Krylia Sovetov | Krylia Sovetov Samara | KS Samara
Rubin Kazan | Rubin
Anzhi Makhachkala | Anzhi | Anji
Ural | Ural Yekaterinburg | Ural Sverdlovsk Oblast
Rostov | Rostov-on-Don | Rostselmash
Orenburg | Gazovik Orenburg
Pari Nizhny Novgorod | Pari NN
Alania Vladikavkaz | Spartak Vladikavkaz | Alania
Shakhtar Donetsk | Shakhtar
Zorya Luhansk | Zorya
Vorskla Poltava | Vorskla
Mariupol | Illichivets Mariupol | Illichivets
Kryvbas Kryvyi Rih | Kryvbas | Krivbass Krivoy Rog
Polissya Zhytomyr | Polissya | Polesie Zhitomir
BATE Borisov | BATE
# The Baltic, the Caucasus and Central Asia
RFS | Rīgas Futbola Skola | Rīgas FS
Flora | Flora Tallinn
Levadia | FCI Levadia | Levadia Tallinn
Nõmme Kalju | Kalju
Žalgiris Vilnius | VMFD Žalgiris
Sūduva | Sūduva Marijampolė
Qarabağ | Qarabağ Ağdam | Karabakh | Garabag
Neftçi | Neftchi Baku | Neftçi Bakı
Keşlə | Inter Baku | Şamaxı
Pyunik | Pyunik Yerevan
Urartu | Banants
Noah | Noah Yerevan
Iberia 1999 | Saburtalo | Saburtalo Tbilisi
Astana | Lokomotiv Astana
Kairat | Kairat Almaty | Qairat
Tobol | Tobol Kostanay | Tobyl
Ordabasy | Ordabasy Shymkent
Pakhtakor | Pakhtakor Tashkent | Paxtakor
Bunyodkor | Bunyodkor Tashkent | Kuruvchi
Nasaf | Nasaf Qarshi
# The United States and Canada
LA Galaxy | Los Angeles Galaxy
Los Angeles FC | LAFC
New York City | NYCFC | NYC
New York Red Bulls | NY Red Bulls | Red Bull New York | NYRB | MetroStars
Sporting Kansas City | Sporting KC | SKC | Kansas City Wizards
CF Montréal | Montreal Impact | Impact de Montréal
Inter Miami | Club Internacional de Fútbol Miami
D.C. United | Washington DC United
New England Revolution | NE Revolution | New England
San Jose Earthquakes | SJ Earthquakes | San Jose Clash
Real Salt Lake | RSL | Salt Lake
FC Dallas | Dallas Burn
St. Louis City | STL City
Oklahoma City Energy | OKC Energy
Rio Grande Valley Toros | RGV Toros | Rio Grande Valley
Colorado Springs Switchbacks | Switchbacks
Tampa Bay Rowdies | TB Rowdies
HFX Wanderers | Halifax Wanderers
York United | York9
# Mexico and Central America
Guadalajara | Chivas | Chivas Guadalajara | Deportivo Guadalajara
Pumas UNAM | UNAM | Pumas | Universidad Nacional
Tigres UANL | UANL | Tigres
Monterrey | Rayados | Rayados de Monterrey
Tijuana | Xolos | Xolos de Tijuana
Querétaro | Gallos Blancos | Gallos Blancos de Querétaro
Morelia | Monarcas Morelia | Monarcas
Chiapas | Jaguares de Chiapas
Veracruz | Tiburones Rojos | Tiburones Rojos de Veracruz
Juárez | Bravos de Juárez
Leones Negros | Universidad de Guadalajara | Leones Negros UdeG
Estudiantes Tecos | Tecos UAG | Tecos
Correcaminos UAT | Correcaminos
Santos Laguna | Santos Torreón
Saprissa | Deportivo Saprissa
Alajuelense | Liga Deportiva Alajuelense | LD Alajuelense
# Brazil
Atlético Mineiro | Atlético-MG | Galo
Athletico Paranaense | Atlético Paranaense | Athletico-PR | Atlético-PR | Athletico
Atlético Goianiense | Atlético-GO
América Mineiro | América-MG
América de Natal | América-RN
Red Bull Bragantino | RB Bragantino | Bragantino
Vasco da Gama | Vasco
Sport Recife | Sport Club do Recife | Sport-PE
Corinthians | Corinthians Paulista | Corinthians São Paulo
Grêmio | Grêmio Porto Alegre | Grêmio Foot-Ball Porto Alegrense
Internacional Porto Alegre | Internacional-RS | Sport Club Internacional
Flamengo | Flamengo-RJ | Flamengo Rio de Janeiro
Botafogo-RJ | Botafogo Rio de Janeiro
Botafogo-SP | Botafogo Ribeirão Preto
Vitória-BA | Vitória Salvador | Vitória da Bahia
Chapecoense | Chape
Náutico | Náutico Capibaribe | Náutico Recife
CRB | Clube de Regatas Brasil
CSA | Centro Sportivo Alagoano
Operário Ferroviário | Operário-PR
Novorizontino | Grêmio Novorizontino
# Argentina
Boca Juniors | Boca
Newell's Old Boys | Newell's | NOB
San Lorenzo | San Lorenzo de Almagro
Estudiantes de La Plata | Estudiantes LP
Gimnasia y Esgrima La Plata | Gimnasia La Plata | Gimnasia LP | GELP
Vélez Sarsfield | Vélez
Racing Club de Avellaneda | Racing Avellaneda
Godoy Cruz | Godoy Cruz Antonio Tomba
Arsenal de Sarandí | Arsenal Sarandí Buenos Aires
Talleres de Córdoba | Talleres
Belgrano | Belgrano de Córdoba
Instituto | Instituto Atlético Central Córdoba | Instituto de Córdoba
Central Córdoba de Santiago del Estero | Central Córdoba SdE
San Martín de San Juan | San Martín SJ
Independiente Rivadavia | Independiente de Mendoza
Ferro Carril Oeste | Ferro
Chacarita Juniors | Chacarita
Patronato | Patronato de Paraná | Patronato de la Juventud Católica
# The rest of South America
Peñarol | Peñarol Montevideo
Nacional Montevideo | Nacional de Uruguay
Montevideo City Torque | Torque
Universidad de Chile | U de Chile | La U
O'Higgins | O'Higgins de Rancagua
Everton de Viña del Mar | Everton Viña
Atlético Nacional | Nacional de Medellín
Independiente Medellín | Deportivo Independiente Medellín | DIM
Junior de Barranquilla | Atlético Junior
Independiente Santa Fe | Santa Fe Bogotá
Millonarios | Millonarios Bogotá | Millos
Águilas Doradas | Rionegro Águilas
Once Caldas | Once Caldas Manizales
LDU Quito | Liga de Quito | Liga Deportiva Universitaria de Quito
Independiente del Valle | IDV
Barcelona de Guayaquil | Barcelona Sporting Club
Emelec | Club Sport Emelec | Emelec Guayaquil
Universitario de Deportes | Universitario Lima
Melgar | Melgar de Arequipa
Universidad César Vallejo | César Vallejo
Cusco FC | Real Garcilaso
Olimpia Asunción | Olimpia Paraguay
Bolívar | Bolívar La Paz
Jorge Wilstermann | Wilstermann
# Japan
Urawa Red Diamonds | Urawa Reds | Urawa
Yokohama F. Marinos | Yokohama Marinos | Yokohama FM
Nagoya Grampus | Nagoya Grampus Eight
JEF United Chiba | JEF United Ichihara | JEF United | JEF Chiba
Hokkaido Consadole Sapporo | Consadole Sapporo | Sapporo
Kyoto Sanga | Kyoto Purple Sanga
Tokyo Verdy | Verdy Kawasaki | Tokyo Verdy 1969
Shonan Bellmare | Bellmare Hiratsuka
Omiya Ardija | RB Omiya Ardija
Thespa Gunma | Thespakusatsu Gunma | Thespa Kusatsu
# Korea
Ulsan HD | Ulsan Hyundai | Ulsan Hyundai Horang-i
Jeonbuk Hyundai Motors | Jeonbuk Motors | Jeonbuk
Suwon Samsung Bluewings | Suwon Bluewings | Suwon Samsung
Seongnam | Seongnam Ilhwa Chunma | Seongnam Ilhwa
Jeju United | Jeju SK
Daejeon Hana Citizen | Daejeon Citizen
Gimcheon Sangmu | Sangju Sangmu
# China
Guangzhou FC | Guangzhou Evergrande | Guangzhou Evergrande Taobao
Guangzhou City | Guangzhou R&F
Shanghai Port | Shanghai SIPG | Shanghai Haigang
Shanghai Shenhua | Shanghai Greenland Shenhua
Shandong Taishan | Shandong Luneng | Shandong Luneng Taishan
Beijing Guoan | Beijing Sinobo Guoan
Jiangsu Suning | Jiangsu Sainty
Tianjin Jinmen Tiger | Tianjin Teda
Tianjin Tianhai | Tianjin Quanjian
Henan | Henan Jianye | Henan Songshan Longmen
Zhejiang | Zhejiang Professional | Hangzhou Greentown | Zhejiang Greentown
Dalian Professional | Dalian Pro | Dalian Yifang | Dalian Aerbin
Hebei | Hebei China Fortune
Chongqing Liangjiang | Chongqing Lifan | Chongqing Dangdai Lifan
Cangzhou Mighty Lions | Shijiazhuang Ever Bright
Wuhan Yangtze River | Wuhan Zall
Beijing Renhe | Guizhou Renhe
# The rest of Asia, and Australia
Persepolis | Perspolis | Piroozi
Esteghlal Tehran | Taj Tehran
Sepahan | Foolad Mobarakeh Sepahan | Sepahan Isfahan
Tractor | Tractor Sazi | Tractor Tabriz
Al-Duhail | Lekhwiya
Shabab Al-Ahli | Al-Ahli Dubai | Shabab Al-Ahli Dubai
Al-Ahli Jeddah | Al-Ahli Saudi
Al-Hilal Riyadh | Al-Hilal Saudi | Al-Hilal SFC
Al-Quwa Al-Jawiya | Air Force Club
Mohun Bagan | Mohun Bagan Super Giant | ATK Mohun Bagan
ATK | Atlético de Kolkata
Odisha | Delhi Dynamos
Johor Darul Ta'zim | JDT
BG Pathum United | Bangkok Glass
Lion City Sailors | Home United
Melbourne City | Melbourne Heart
Brisbane Roar | Queensland Roar
Western Sydney Wanderers | WS Wanderers | WSW
Newcastle Jets | Newcastle United Jets
# Africa
Al Ahly Cairo | Al Ahly Egypt
Espérance de Tunis | Espérance Sportive de Tunis | Espérance | Taraji
Étoile du Sahel | Étoile Sportive du Sahel | ES Sahel
Wydad Casablanca | Wydad Athletic Club | Wydad
Raja Casablanca | Raja Club Athletic | Raja
AS FAR | FAR Rabat | Forces Armées Royales
Renaissance de Berkane | RS Berkane | Nahdat Berkane
TP Mazembe | Tout Puissant Mazembe | Mazembe
Mamelodi Sundowns | Sundowns
MC Alger | Mouloudia d'Alger
JS Kabylie | Jeunesse Sportive de Kabylie | JSK
# Women's clubs with names of their own
Seattle Reign | OL Reign | Reign FC
Gotham FC | NJ/NY Gotham | Sky Blue FC
Chicago Red Stars | Chicago Stars
Kansas City Current | KC Current
North Carolina Courage | NC Courage
Western New York Flash | WNY Flash
Doncaster Rovers Belles | Doncaster Belles
Turbine Potsdam | Potsdam
SGS Essen | Essen-Schönebeck
Fleury 91 | Fleury
Soyaux | ASJ Soyaux | Soyaux-Charente
Granadilla Tenerife | UDG Tenerife | Granadilla | Costa Adeje Tenerife
Levante Las Planas | Levante Badalona
Rosengård | LdB Malmö
Kristianstads DFF | Kristianstad DFF | KDFF
LSK Kvinner | Lillestrøm Kvinner | Team Strømmen
Nippon TV Tokyo Verdy Beleza | NTV Beleza | Tokyo Verdy Beleza | Nippon TV Beleza
INAC Kobe Leonessa | INAC Kobe
Incheon Hyundai Steel Red Angels | Incheon Red Angels | Hyundai Steel
`;

/** A club that goes by its town's name alone, then the other clubs whose names hold that name. */
export const NEIGHBOURS = `
# Britain
Dundee | Dundee United | Dundee Utd
Chester | Chester-le-Street
# Spain and Portugal
Barcelona | Espanyol Barcelona
Porto | Boavista Porto
Benfica | Benfica Castelo Branco
# Italy and France
Milan | Inter Milan | Internazionale Milano
Roma | Lazio Roma | Atletico Roma
Torino | Juventus Torino
Genoa | Sampdoria Genoa
Verona | Chievo Verona | Virtus Verona
Paris | Paris Saint-Germain | Paris SG | PSG | Red Star Paris
Ajaccio | Gazélec Ajaccio
Bastia | Bastia-Borgo
Lyon | Lyon Duchère
# Germany, Austria, Switzerland and the Low Countries
Köln | Viktoria Köln | Fortuna Köln
Stuttgart | Stuttgarter Kickers
Frankfurt | Frankfurt Oder
Hamburg | St. Pauli Hamburg
Salzburg | Austria Salzburg
Zürich | Grasshopper Zürich | Grasshoppers Zürich
Lausanne | Stade Lausanne-Ouchy
Brugge | Cercle Brugge
Mechelen | Racing Mechelen
Antwerp | Beerschot Antwerp
# The rest of Europe
Aarhus | Aarhus Fremad
Helsingborg | Eskilsminne Helsingborg
Göteborg | GAIS Göteborg | Häcken Göteborg
Minsk | Dinamo Minsk
Krasnodar | Kuban Krasnodar
Sarajevo | Željezničar Sarajevo
Tirana | Partizani Tirana | Dinamo Tirana
Adanaspor | Adana Demirspor
# The Americas, Asia and Australia
Los Angeles | Los Angeles Galaxy | LA Galaxy
Santos | Santos Laguna
Tokyo | Tokyo Verdy
Yokohama | Yokohama F. Marinos | Yokohama Marinos
Seoul | Seoul E-Land
Suwon | Suwon Samsung Bluewings | Suwon Bluewings
Guangzhou | Guangzhou City | Guangzhou R&F
Sydney | Western Sydney | Western Sydney Wanderers | Sydney United | Sydney Olympic
`;
