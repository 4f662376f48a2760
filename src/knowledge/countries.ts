/**
 * A national side: its English name, its FIFA, IOC and ISO codes, then its other names. No name stands on two
 * lines: where two codes collide, FIFA’s use wins.
 */
export const COUNTRIES = `
# UEFA
Albania | ALB | Albanien | Albanie | Shqipëria
Andorra | AND | Andorre
Armenia | ARM | Armenien | Arménie
Austria | AUT | Österreich | Autriche
Azerbaijan | AZE | Azerbaiyán | Aserbaidschan | Azerbaïdjan | Azerbaigian | Azerbaijão
Belarus | BLR | Bielorrusia | Weißrussland | Biélorussie | Bielorussia | Bielorrússia | Byelorussia
Belgium | BEL | Bélgica | Belgien | Belgique | Belgio | België
Bosnia and Herzegovina | BIH | Bosnia-Herzegovina | Bosnia | Bosnia y Herzegovina | Bosnien und Herzegowina | Bosnien-Herzegowina | Bosnie-Herzégovine | Bosnia ed Erzegovina | Bósnia e Herzegovina
Bulgaria | BUL | BGR | Bulgarien | Bulgarie
Croatia | CRO | HRV | Croacia | Kroatien | Croatie | Croazia | Hrvatska
Cyprus | CYP | Chipre | Zypern | Chypre | Cipro
Czechia | CZE | Czech Republic | Czech Rep | República Checa | Chequia | Tschechien | Tchéquie | République tchèque | Repubblica Ceca | Cechia | República Tcheca
Denmark | DEN | DNK | Dinamarca | Dänemark | Danemark | Danimarca | Danmark
England | ENG | Inglaterra | Angleterre | Inghilterra
Estonia | EST | Estland | Estonie
Faroe Islands | FRO | Faroes | Faeroe Islands | Islas Feroe | Färöer | Îles Féroé | Isole Faroe | Ilhas Faroé
Finland | FIN | Finlandia | Finnland | Finlande | Suomi
France | FRA | Francia | Frankreich | França
Georgia | GEO | Georgien | Géorgie
Germany | GER | DEU | Alemania | Deutschland | Allemagne | Germania | Alemanha
Gibraltar | GIB | Gibilterra
Greece | GRE | GRC | Grecia | Griechenland | Grèce | Hellas
Hungary | HUN | Hungría | Ungarn | Hongrie | Ungheria | Magyarország
Iceland | ISL | Islandia | Island | Islande | Islanda
Israel | ISR | Israele
Italy | ITA | Italia | Italien | Italie
Kazakhstan | KAZ | Kazajistán | Kasachstan | Kazakistan | Cazaquistão
Kosovo | KOS | KVX | XKX
Latvia | LVA | LAT | Letonia | Lettland | Lettonie | Lettonia
Liechtenstein | LIE
Lithuania | LTU | Lituania | Litauen | Lituanie
Luxembourg | LUX | Luxemburgo | Luxemburg | Lussemburgo
Malta | MLT | Malte
Moldova | MDA | Republic of Moldova | Moldavia | Moldawien | Moldau | Moldavie
Montenegro | MNE
Netherlands | NED | NLD | Holland | The Netherlands | Países Bajos | Holanda | Niederlande | Pays-Bas | Paesi Bassi | Olanda | Países Baixos | Nederland
North Macedonia | MKD | Macedonia | FYR Macedonia | Macedonia FYR | Macedonia del Norte | Nordmazedonien | Mazedonien | Macédoine du Nord | Macedonia del Nord | Macedónia do Norte
Northern Ireland | NIR | N Ireland | Irlanda del Norte | Nordirland | Irlande du Nord | Irlanda del Nord | Irlanda do Norte
Norway | NOR | Noruega | Norwegen | Norvège | Norvegia | Norge
Poland | POL | Polonia | Polen | Pologne | Polska
Portugal | POR | PRT | Portogallo
Republic of Ireland | IRL | Ireland | Ireland Republic | Rep of Ireland | Éire | Irlanda | Irland | Irlande
Romania | ROU | Rumania | Rumänien | Roumanie | Roménia
Russia | RUS | Russian Federation | Rusia | Russland | Russie
San Marino | SMR | Saint-Marin
Scotland | SCO | Escocia | Schottland | Écosse | Scozia
Serbia | SRB | Serbien | Serbie | Sérvia | Srbija
Slovakia | SVK | Slovak Republic | Eslovaquia | Slowakei | Slovaquie | Slovacchia
Slovenia | SVN | SLO | Eslovenia | Slowenien | Slovénie
Spain | ESP | España | Spanien | Espagne | Spagna | Espanha
Sweden | SWE | Suecia | Schweden | Suède | Svezia | Sverige
Switzerland | SUI | CHE | Suiza | Schweiz | Suisse | Svizzera | Suíça
Turkey | TUR | Türkiye | Turquía | Türkei | Turquie | Turchia
Ukraine | UKR | Ucrania | Ucraina
Wales | WAL | Gales | País de Gales | Pays de Galles | Galles | Cymru
# CONMEBOL
Argentina | ARG | Argentinien | Argentine
Bolivia | BOL | Bolivien | Bolivie
Brazil | BRA | Brasil | Brasilien | Brésil | Brasile
Chile | CHI | CHL | Chili | Cile
Colombia | COL | Kolumbien | Colombie
Ecuador | ECU | Équateur | Equador
Paraguay | PAR | PRY | Paraguai
Peru | PER | Pérou
Uruguay | URU | URY | Uruguai
Venezuela | VEN
# Concacaf
Anguilla | AIA | Anguila
Antigua and Barbuda | ATG | ANT | Antigua y Barbuda | Antigua und Barbuda | Antigua-et-Barbuda | Antigua e Barbuda
Aruba | ARU | ABW
Bahamas | BAH | BHS | The Bahamas
Barbados | BRB | BAR | Barbade
Belize | BLZ | BIZ | Belice | British Honduras
Bermuda | BER | BMU | Bermudas | Bermudes
British Virgin Islands | VGB | IVB | Islas Vírgenes Británicas | Britische Jungferninseln
Canada | CAN | Kanada
Cayman Islands | CAY | CYM | Islas Caimán | Kaimaninseln | Îles Caïmans
Costa Rica | CRC | CRI
Cuba | CUB | Kuba
Curaçao | CUW | Curazao
Dominica | DMA | Dominique
Dominican Republic | DOM | Dominican Rep | República Dominicana | Dominikanische Republik | République dominicaine | Repubblica Dominicana
El Salvador | SLV | ESA
Grenada | GRN | GRD | Grenade
Guatemala | GUA | GTM
Guyana | GUY | British Guiana
Haiti | HAI | HTI
Honduras | HON | HND
Jamaica | JAM | Jamaika | Jamaïque | Giamaica
Mexico | MEX | Mexiko | Mexique | Messico
Montserrat | MSR
Nicaragua | NCA | NIC
Panama | PAN
Puerto Rico | PUR | PRI | Porto Rico
Saint Kitts and Nevis | SKN | KNA | St Kitts and Nevis | San Cristóbal y Nieves | St Kitts und Nevis
Saint Lucia | LCA | St Lucia | Santa Lucía | Sainte-Lucie
Saint Vincent and the Grenadines | VIN | VCT | St Vincent and the Grenadines | St Vincent / Grenadines | San Vicente y las Granadinas
Suriname | SUR | Surinam | Dutch Guiana
Trinidad and Tobago | TRI | TTO | Trinidad y Tobago | Trinidad und Tobago | Trinité-et-Tobago | Trinidad e Tobago
Turks and Caicos Islands | TCA | Turks and Caicos | Islas Turcas y Caicos
United States | USA | United States of America | US | Estados Unidos | EEUU | EUA | Vereinigte Staaten | États-Unis | Stati Uniti
US Virgin Islands | VIR | ISV | United States Virgin Islands | Amerikanische Jungferninseln
# CAF
Algeria | ALG | DZA | Argelia | Algerien | Algérie
Angola | ANG | AGO
Benin | BEN | Dahomey
Botswana | BOT | BWA | Botsuana
Burkina Faso | BFA | BUR | Upper Volta
Burundi | BDI
Cameroon | CMR | Camerún | Kamerun | Cameroun | Camarões
Cape Verde | CPV | Cabo Verde | Cape Verde Islands | Kap Verde | Cap-Vert | Capo Verde
Central African Republic | CTA | CAF | República Centroafricana | Zentralafrikanische Republik | République centrafricaine | Centrafrique | Repubblica Centrafricana
Chad | CHA | TCD | Tschad | Tchad | Ciad | Chade
Comoros | COM | Comoras | Komoren | Comores | Comore
Congo | CGO | COG | Republic of the Congo | Congo Republic | Congo-Brazzaville | Kongo | Republik Kongo
DR Congo | COD | Congo DR | Democratic Republic of the Congo | Democratic Republic of Congo | Congo-Kinshasa | DRC | Zaire | RD Congo | DR Kongo | República Democrática del Congo | Demokratische Republik Kongo | République démocratique du Congo
Djibouti | DJI | Yibuti | Dschibuti | Gibuti
Egypt | EGY | Egipto | Ägypten | Égypte | Egitto | Egito
Equatorial Guinea | EQG | GEQ | GNQ | Guinea Ecuatorial | Äquatorialguinea | Guinée équatoriale | Guinea Equatoriale | Guiné Equatorial
Eritrea | ERI | Érythrée | Eritreia
Eswatini | SWZ | Swaziland | Suazilandia | Swasiland | Esuatini
Ethiopia | ETH | Etiopía | Äthiopien | Éthiopie
Gabon | GAB | Gabun | Gabão
Gambia | GAM | GMB | The Gambia | Gambie
Ghana | GHA | Gana | Gold Coast
Guinea | GUI | GIN | Guinée | Guiné | Guinea-Conakry
Guinea-Bissau | GNB | GBS | Guinea-Bisáu | Guinée-Bissau | Guiné-Bissau
Ivory Coast | CIV | Côte d'Ivoire | Costa de Marfil | Elfenbeinküste | Costa d'Avorio | Costa do Marfim
Kenya | KEN | Kenia | Quénia
Lesotho | LES | LSO | Lesoto
Liberia | LBR
Libya | LBY | LBA | Libia | Libyen | Libye
Madagascar | MAD | MDG | Madagaskar
Malawi | MWI | MAW | Malaui
Mali | MLI
Mauritania | MTN | MRT | Mauretanien | Mauritanie
Mauritius | MRI | MUS | Mauricio | Maurice | Maurícia
Morocco | MAR | Marruecos | Marokko | Maroc | Marocco | Marrocos
Mozambique | MOZ | Mosambik | Mozambico | Moçambique
Namibia | NAM | Namibie
Niger | NIG | NER
Nigeria | NGA | NGR
Rwanda | RWA | Ruanda
São Tomé and Príncipe | STP | São Tomé e Príncipe | Santo Tomé y Príncipe | São Tomé und Príncipe
Senegal | SEN
Seychelles | SEY | SYC | Seychellen
Sierra Leone | SLE | Sierra Leona | Serra Leoa
Somalia | SOM | Somalie
South Africa | RSA | ZAF | Sudáfrica | Südafrika | Afrique du Sud | África do Sul
South Sudan | SSD | Sudán del Sur | Südsudan | Soudan du Sud | Sudão do Sul
Sudan | SDN | SUD | Soudan | Sudão
Tanzania | TAN | TZA | Tansania | Tanzanie
Togo | TOG | TGO
Tunisia | TUN | Túnez | Tunesien | Tunisie
Uganda | UGA | Ouganda
Zambia | ZAM | ZMB | Sambia | Zambie | Northern Rhodesia
Zimbabwe | ZIM | ZWE | Zimbabue | Simbabwe | Rhodesia
# AFC
Afghanistan | AFG | Afganistán | Afeganistão
Australia | AUS | Australien | Australie
Bahrain | BHR | Baréin | Bahreïn | Barém
Bangladesh | BAN | BGD | Bangladés | Bangladesch
Bhutan | BHU | BTN | Bután | Bhoutan | Butão
Brunei | BRU | BRN | Brunei Darussalam
Cambodia | CAM | KHM | Camboya | Kambodscha | Cambodge | Cambogia | Camboja
China | CHN | China PR | PR China | People's Republic of China | Chine | Cina
Chinese Taipei | TPE | TWN | Taiwan | China Taipéi | Chinesisch Taipeh
Guam | GUM
Hong Kong | HKG | Hong Kong China
India | IND | Indien | Inde
Indonesia | IDN | INA | Indonesien | Indonésie | Dutch East Indies
Iran | IRN | IRI | IR Iran | Iran IR | Islamic Republic of Iran | Iran Islamic Republic of | Irão | Irã
Iraq | IRQ | Irak | Iraque
Japan | JPN | Japón | Giappone | Japão
Jordan | JOR | Jordania | Jordanien | Jordanie | Giordania
Kuwait | KUW | KWT | Koweït
Kyrgyzstan | KGZ | Kyrgyz Republic | Kirguistán | Kirgisistan | Kirghizistan | Quirguistão
Laos | LAO | Lao PDR
Lebanon | LBN | LIB | Líbano | Libanon | Liban
Macau | MAC | Macao
Malaysia | MAS | MYS | Malasia | Malaisie | Malesia
Maldives | MDV | Maldivas | Malediven | Maldive
Mongolia | MNG | MGL | Mongolei | Mongolie
Myanmar | MYA | MMR | Burma | Birmania | Birmanie
Nepal | NEP | NPL
North Korea | PRK | Korea DPR | DPR Korea | Democratic People's Republic of Korea | Corea del Norte | Nordkorea | Corée du Nord | Corea del Nord | Coreia do Norte
Oman | OMA | OMN
Pakistan | PAK | Paquistão
Palestine | PLE | PSE | Palestina | Palästina | State of Palestine
Philippines | PHI | PHL | Filipinas | Philippinen | Filippine
Qatar | QAT | Catar | Katar
Saudi Arabia | KSA | SAU | Arabia Saudita | Arabia Saudí | Saudi-Arabien | Arabie saoudite
Singapore | SGP | SIN | Singapur | Singapour | Singapura
South Korea | KOR | Korea Republic | Republic of Korea | Korea Republic of | Korea Rep | Korea South | Corea del Sur | Südkorea | Corée du Sud | Corea del Sud | Coreia do Sul
Sri Lanka | SRI | LKA | Ceylon
Syria | SYR | Syrian Arab Republic | Siria | Syrien | Syrie
Tajikistan | TJK | Tayikistán | Tadschikistan | Tadjikistan | Tagikistan
Thailand | THA | Tailandia | Thaïlande | Thailandia
Timor-Leste | TLS | East Timor | Timor Oriental | Osttimor
Turkmenistan | TKM | Turquemenistão
United Arab Emirates | UAE | ARE | Emiratos Árabes Unidos | Vereinigte Arabische Emirate | Émirats arabes unis | Emirati Arabi Uniti | Emirados Árabes Unidos
Uzbekistan | UZB | Usbekistan | Ouzbékistan | Uzbequistão
Vietnam | VIE | VNM | Vietname
Yemen | YEM | Jemen | Iémen
# OFC
American Samoa | ASA | ASM | Samoa Americana | Amerikanisch-Samoa | Samoa américaines
Cook Islands | COK | Islas Cook | Cookinseln | Îles Cook
Fiji | FIJ | FJI | Fiyi | Fidschi | Fidji | Figi
New Caledonia | NCL | Nueva Caledonia | Neukaledonien | Nouvelle-Calédonie | Nuova Caledonia | Nova Caledónia
New Zealand | NZL | Aotearoa New Zealand | Nueva Zelanda | Neuseeland | Nouvelle-Zélande | Nuova Zelanda | Nova Zelândia
Papua New Guinea | PNG | Papúa Nueva Guinea | Papua-Neuguinea | Papouasie-Nouvelle-Guinée
Samoa | SAM | WSM | Western Samoa
Solomon Islands | SOL | SLB | Islas Salomón | Salomonen | Îles Salomon
Tahiti | TAH | PYF | French Polynesia
Tonga | TGA | TON
Vanuatu | VAN | VUT | New Hebrides
# Outside FIFA. Monaco is left out, since in football the name means the club.
Bonaire | BOE
French Guiana | GUF | Guyane | Guayana Francesa | Französisch-Guayana
Great Britain | GBR | United Kingdom | UK | Team GB | Gran Bretaña | Großbritannien | Grande-Bretagne | Gran Bretagna | Reino Unido
Greenland | GRL | Groenlandia | Grönland | Groenland
Guadeloupe | GLP | Guadalupe | Guadalupa
Kiribati | KIR
Martinique | MTQ | Martinica
Northern Mariana Islands | NMI | MNP
Réunion | REU
Saint Martin | MAF | St Martin
Sint Maarten | SXM
Tuvalu | TUV
Zanzibar | ZAN
# States that split or merged
West Germany | FRG | Germany FR | FR Germany | Alemania Occidental | Westdeutschland | Allemagne de l'Ouest | Germania Ovest | Alemanha Ocidental
East Germany | GDR | DDR | German DR | Germany DR | German Democratic Republic | Alemania Oriental | Allemagne de l'Est | Germania Est | Alemanha Oriental
Saarland | SAA | Saar
Soviet Union | URS | USSR | URSS | UdSSR | Unión Soviética | Sowjetunion | Union soviétique | Unione Sovietica | União Soviética
Commonwealth of Independent States | CIS
Yugoslavia | YUG | Jugoslawien | Yougoslavie | Jugoslavia | Iugoslávia
FR Yugoslavia | Federal Republic of Yugoslavia
Serbia and Montenegro | SCG | Serbia y Montenegro | Serbien und Montenegro | Serbie-et-Monténégro | Serbia e Montenegro | Sérvia e Montenegro
Czechoslovakia | TCH | CSK | Checoslovaquia | Tschechoslowakei | Tchécoslovaquie | Cecoslovacchia
Netherlands Antilles | AHO | Antillas Neerlandesas | Niederländische Antillen
North Yemen | Yemen Arab Republic
South Yemen | YMD
South Vietnam | VSO
North Vietnam | VNO
United Arab Republic | UAR
Irish Free State | Saorstát Éireann
`;

/** A side of today, then the former sides whose record FIFA credits to it, by their first names in `COUNTRIES`. */
export const SUCCESSORS = `
Germany | West Germany
Russia | Soviet Union | Commonwealth of Independent States
Serbia | Yugoslavia | FR Yugoslavia | Serbia and Montenegro
Czechia | Czechoslovakia
Curaçao | Netherlands Antilles
Yemen | North Yemen
Vietnam | South Vietnam
Egypt | United Arab Republic
Republic of Ireland | Irish Free State
`;
