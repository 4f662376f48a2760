/** The names of one city or region in several languages and romanisations, each a single word. */
export const PLACES = `
# Germany, Austria and Switzerland
München | Munich | Muenchen
Köln | Cologne | Koeln | Colonia
Nürnberg | Nuremberg | Nuernberg | Norimberga
Mönchengladbach | Gladbach | Mgladbach | Moenchengladbach
Hannover | Hanover | Hanovre
Braunschweig | Brunswick
Frankfurt | Francfort | Francoforte
Hamburg | Hamburger | Hamburgo | Hambourg | Amburgo
Bremen | Brême | Brema
Stuttgart | Stuttgarter | Stoccarda
Mainz | Mayence | Maguncia | Magonza
Freiburg | Friburgo
Leipzig | Lipsia
Dresden | Dresde | Dresda
Augsburg | Augsburgo | Augsbourg
Wolfsburg | Wolfsburgo | Wolfsbourg
Karlsruhe | Karlsruher
Kaiserslautern | Lautern
Würzburg | Würzburger
Halle | Hallescher
Chemnitz | Chemnitzer
Berlin | Berliner | Berlino | Berlim
Wien | Vienna | Vienne | Viena | Wiener
Salzburg | Salzburgo | Salzbourg | Salisburgo
Graz | Grazer
Linz | Linzer
Wolfsberg | Wolfsberger
Zürich | Zurigo | Zurique
Basel | Basle | Bâle | Basilea | Basileia
Bern | Berne | Berna
Genève | Geneva | Genf | Ginebra | Ginevra
Luzern | Lucerne | Lucerna
Sion | Sitten
Neuchâtel | Neuenburg
# Italy, Iberia and France
Milano | Milan | Mailand | Milão
Roma | Rome | Rom
Torino | Turin | Turim
Napoli | Naples | Neapel | Nápoles
Firenze | Florence | Florenz | Florencia
Genova | Genoa | Genua | Gênes
Venezia | Venice | Venedig | Venise | Venecia
Padova | Padua
Bologna | Bologne | Bolonia
Sevilla | Seville | Siviglia | Sevilha
Zaragoza | Saragossa | Saragosse
Coruña | Corunna | Corogne
Barcelona | Barcelone | Barcellona
Mallorca | Majorca | Majorque | Maiorca
Girona | Gerona
Lleida | Lérida
Ourense | Orense
Alacant | Alicante
Castelló | Castellón
Eivissa | Ibiza
Lisboa | Lisbon | Lissabon | Lisbonne | Lisbona
Porto | Oporto
Marseille | Marseilles | Marsella | Marsiglia | Marselha
Lyon | Lyons | Lyonnais | Lione
Nice | Nizza | Niza
Paris | Parigi
Strasbourg | Straßburg | Estrasburgo | Strasburgo
Bordeaux | Burdeos | Bordéus
Rennes | Rennais
Brest | Brestois
Laval | Lavallois
Niort | Niortais
Dunkerque | Dunkirk
# Britain and the Low Countries
London | Londres | Londra
Edinburgh | Edimburgo | Édimbourg
Brugge | Bruges | Brügge | Brujas
Antwerpen | Antwerp | Anvers | Amberes | Anversa
Gent | Ghent | Gand | Gante
Liège | Luik | Lüttich | Lieja | Liegi
Bruxelles | Brussels | Brussel | Bruselas
Leuven | Louvain | Löwen
Mechelen | Malines
Kortrijk | Courtrai
Oostende | Ostend | Ostende
Mouscron | Moeskroen
Roeselare | Roulers
Truiden | Truidense | Trond
Nijmegen | Nimwegen | Nimègue
Arnhem | Arnheim
# The Nordic countries
København | Copenhagen | Kopenhagen | Copenhague | Copenaghen | Koebenhavn
Aarhus | Århus
Aalborg | Ålborg
Göteborg | Gothenburg | Goeteborg | Gotemburgo
Stockholm | Estocolmo | Stoccolma
Helsinki | Helsingfors | Helsingin
Helsingør | Elsinore
Turku | Åbo | Turun
Kuopio | Kuopion
Ålesund | Aalesund | Aalesunds
# Central and south-eastern Europe
Praha | Prague | Prag | Praga
Plzeň | Pilsen
Brno | Brünn
Olomouc | Olmütz
Bratislava | Pressburg
Warszawa | Warsaw | Warschau | Varsovie | Varsovia | Varsavia
Kraków | Cracow | Krakau | Cracovie
Wrocław | Breslau
Gdańsk | Danzig
Poznań | Posen
Szczecin | Stettin
Budapest | Budapeste
Debrecen | Debreceni
Győr | Győri
Ferencváros | Ferencvárosi
București | Bucharest | Bukarest | Bucarest | Bucareste
Iași | Jassy
Chișinău | Kishinev
Beograd | Belgrade | Belgrad | Belgrado
Zagreb | Zagabria
Split | Spalato
Rijeka | Fiume
Ljubljana | Laibach | Lubiana
Skopje | Skoplje
Prishtina | Priština | Prishtinë
Tirana | Tiranë
Shkodër | Shkodra
Sofia | Sofiya | Sofija
Athina | Athens | Athen | Athènes | Atenas | Atene | Athinon
Thessaloniki | Salonika | Saloniki | Salonica | Salonique | Salonicco | Thessalonikis
Piraeus | Piräus | Pireas | Pirée | Pireo | Peiraias
Irakleio | Heraklion | Iraklion
Kriti | Crete | Kreta | Kritis
Larisa | Larissa | Larisas
Ioannina | Giannina
Tripoli | Tripolis
Lefkosia | Nicosia | Nikosia | Nicosie
Lemesos | Limassol | Lemesou
Larnaka | Larnaca | Larnakas
Ammochostos | Famagusta
Pafos | Paphos
İstanbul | Estambul | Istambul
İzmir | Smyrna | Esmirna
# Eastern Europe and the Caucasus
Moskva | Moscow | Moskau | Moscou | Moscú | Mosca | Moscovo
Petersburg | Peterburg | Pétersbourg | Petersburgo | Pietroburgo
Yekaterinburg | Ekaterinburg | Jekaterinburg
Nizhny | Nizhniy | Nizhni | Nischni
Grozny | Groznyi | Grosny
Makhachkala | Machatschkala
Sochi | Sotschi
Kyiv | Kiev | Kiew | Kyiw | Kijev
Kharkiv | Kharkov | Charkiw | Charkow
Lviv | Lvov | Lwów | Lemberg
Odesa | Odessa
Dnipro | Dnepr | Dnipropetrovsk | Dnepropetrovsk
Donetsk | Donezk | Doneck
Luhansk | Lugansk
Zaporizhzhia | Zaporizhya | Zaporozhye
Oleksandriya | Oleksandria | Alexandriya
Chernihiv | Chernigov
Mykolaiv | Nikolaev
Barysaw | Borisov | Baryssau
Homel | Gomel
Hrodna | Grodno
Mahilyow | Mogilev
Vitsebsk | Vitebsk
Salihorsk | Soligorsk
Vilnius | Vilna | Wilna
Tbilisi | Tiflis | Tbilissi
Yerevan | Erevan | Eriwan | Jerewan
Bakı | Baku | Bakou
Qəbələ | Gabala | Qabala
Almaty | Almatı
Tashkent | Toshkent | Taschkent
# Elsewhere
Jerusalem | Yerushalayim | Jerusalén
Beijing | Peking | Pekín
Guangzhou | Canton
Shanghai | Schanghai
Tokyo | Tokio
Seoul | Seúl
Busan | Pusan
Daegu | Taegu
Jeonbuk | Chonbuk
Jeonnam | Chunnam
Kolkata | Calcutta
Mumbai | Bombay
Bengaluru | Bangalore
Tehran | Teheran
Isfahan | Esfahan
Riyadh | Riad | Riyad
Jeddah | Jiddah | Dschidda | Yeda
Cairo | Kairo | Caire
Alger | Algiers | Argel
Tunis | Túnez
Tanger | Tangier
Fès | Fez
Marrakech | Marrakesh
Sfax | Sfaxien
`;
