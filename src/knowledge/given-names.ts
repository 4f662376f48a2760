/**
 * A given name, then its diminutives and other spellings. A short form may stand on several lines,
 * which does not make those lines one name: Edward and Edmund are both Ed.
 */
export const GIVEN_NAMES = `
# English, men
Abraham | Abe | Bram
Albert | Al | Bert | Bertie | Albie
Alexander | Alex | Alec | Xander | Sandy | Lex | Zander
Alfred | Alf | Alfie | Fred
Alistair | Alasdair | Alastair | Ali | Ally
Andrew | Andy | Drew
Anthony | Antony | Tony | Ant
Archibald | Archie
Arthur | Art | Artie
Ashley | Ash
Barnaby | Barney
Barry | Baz
Bartholomew | Bart
Benjamin | Ben | Benny | Benji | Benjy
Benedict | Ben
Bernard | Bernie
Bradley | Brad
Brian | Bryan
Callum | Calum | Cal
Cameron | Cam | Cammy
Charles | Charlie | Charley | Chuck | Chas
Christopher | Chris | Kit | Topher
Christian | Chris
Clifford | Cliff
Clinton | Clint
Daniel | Dan | Danny | Dani
David | Dave | Davy | Davie | Dai
Declan | Dec
Dennis | Denis | Denny
Derek | Derrick | Del
Desmond | Des
Dominic | Dominick | Dom
Donald | Don | Donnie
Douglas | Doug | Dougie
Edward | Ed | Eddie | Eddy | Ted | Teddy | Ned
Edmund | Ed | Eddie
Edwin | Ed | Eddie
Elijah | Eli
Eugene | Gene
Ezekiel | Zeke
Finlay | Finley | Fin | Finn
Francis | Frank | Frankie | Fran
Franklin | Frank
Frederick | Fred | Freddie | Freddy
Gabriel | Gabe | Gabi | Gabby | Biel
Gareth | Gaz
Gary | Garry | Gaz
Geoffrey | Jeffrey | Geoff | Jeff
George | Georgie
Gerald | Gerry | Jerry | Ged
Gerard | Gerry | Ged
Graham | Graeme
Gregory | Greg | Gregg
Harold | Harry | Hal
Harrison | Harry
Henry | Harry | Hank | Hal
Herbert | Herb | Herbie
Hugh | Hughie | Huw
Ian | Iain
Isaac | Ike | Zac
Jacob | Jake | Jakey
James | Jim | Jimmy | Jamie | Jimmie
Jason | Jay
Jeremy | Jez | Jerry
Jeremiah | Jerry
John | Johnny | Jack | Jon | Jock
Jonathan | Jonathon | Jon | Jonny | Johnny | Jonno
Joseph | Joe | Joey | Jo
Joshua | Josh
Kenneth | Ken | Kenny
Kevin | Kev
Kieran | Ciarán | Kieron
Lachlan | Lachie
Laurence | Lawrence | Larry | Laurie
Leonard | Len | Lenny | Leo
Leslie | Les
Louis | Lou | Louie
Malcolm | Mal | Malky
Martin | Marty
Matthew | Mathew | Matt | Matty | Mat | Mattie
Maximilian | Max | Maxi
Maxwell | Max
Michael | Mike | Mikey | Mick | Micky | Mickey
Mitchell | Mitch
Montgomery | Monty
Nathan | Nate | Nat
Nathaniel | Nathan | Nat | Nate
Nicholas | Nick | Nicky | Nic | Nico
Oliver | Ollie | Oli | Olly
Patrick | Pat | Paddy | Pádraig
Peter | Pete
Philip | Phillip | Phil | Pip
Raymond | Ray
Reginald | Reg | Reggie
Rhys | Reece
Richard | Rich | Richie | Rick | Ricky | Rickie | Dick | Ritchie
Robert | Rob | Robbie | Bob | Bobby | Robby | Rab | Bert
Roderick | Rod | Roddy
Rodney | Rod
Ronald | Ron | Ronnie | Ronny
Russell | Russ
Samuel | Sam | Sammy | Sammie | Samu
Sean | Shaun | Shawn
Sebastian | Seb | Basti | Bastian | Seba
Sidney | Sid
Solomon | Sol | Solly
Stanley | Stan
Stephen | Steven | Steve | Stevie
Stuart | Stewart | Stu
Terence | Terrence | Terry
Theodore | Theo | Ted | Teddy
Thomas | Tom | Tommy | Tam | Thom
Timothy | Tim | Timmy
Tobias | Toby | Tobi
Tyler | Ty
Tyrone | Ty
Valentino | Tino | Vale
Victor | Vic
Vincent | Vince | Vinnie | Vinny
Walter | Walt | Wally
Wesley | Wes
Wilfred | Wilfried | Wilf
William | Will | Willie | Willy | Bill | Billy | Liam
Zachary | Zach | Zack | Zac | Zak
# English, women
Abigail | Abby | Abbie | Abi
Alexandra | Alex | Lexi | Sandra | Sasha | Ali
Alexis | Lexi
Alison | Allison | Ali | Allie | Ally
Amanda | Mandy
Amelia | Millie | Mia
Angela | Angie
Anne | Ann | Annie
Barbara | Barb | Babs
Beatrice | Bea
Bethany | Beth
Camilla | Millie
Caroline | Carrie | Caro
Cassandra | Cassie
Catherine | Katherine | Kathryn | Kate | Katie | Cathy | Kathy | Cat | Kat
Charlotte | Lottie | Lotte | Charlie
Christine | Christina | Chris | Christie | Chrissy | Tina
Danielle | Dani
Deborah | Debbie | Deb
Eleanor | Ellie | Nell
Elizabeth | Elisabeth | Liz | Lizzie | Beth | Libby | Betsy | Eliza
Emily | Em | Emmy
Evelyn | Evie
Florence | Flo
Frances | Fran | Frankie
Francesca | Fran | Frankie
Gabrielle | Gabriella | Gabriela | Gabby | Gabi
Georgina | Georgie | Gina
Gillian | Jill | Gill
Isabel | Isabelle | Isabella | Isobel | Izzy | Bella | Isa
Jacqueline | Jackie | Jacqui
Jennifer | Jen | Jenny | Jenni
Jessica | Jess | Jessie
Joanne | Joanna | Jo
Josephine | Josie | Jo
Kathleen | Kathy | Kate
Kimberly | Kimberley | Kim
Kristen | Kristin | Kristie
Mackenzie | Kenzie
Madeleine | Madeline | Maddie | Maddy
Madison | Maddie
Mallory | Mal
Margaret | Maggie | Meg | Peggy
Matilda | Tilly
Megan | Meghan | Meg
Melissa | Mel | Missy
Melanie | Mel
Natalie | Nat
Natasha | Tash | Tasha
Nicole | Nicola | Nikki | Nicky
Olivia | Liv
Pamela | Pam
Patricia | Pat | Trish | Patri
Penelope | Penny
Rachel | Rachael | Rach
Rebecca | Becky | Becca | Bex
Rosemary | Rose | Rosie
Samantha | Sam | Sammy
Sophia | Sofia | Sophie
Stephanie | Steph
Susan | Sue | Susie
Theresa | Teresa | Tess | Tessa | Tere
Valerie | Val
Veronica | Vero | Ronnie
Victoria | Vicky | Vicki | Tori
Vivianne | Vivian | Viv
# Spanish
Adrián | Adri
Agustín | Agus
Alberto | Berto | Beto
Alejandro | Álex | Ale | Jandro | Sandro
Alfonso | Fonsi | Poncho
Alfredo | Fredi | Fredy
Anastasio | Tasio
Ángel | Angelito | Angeliño
Antonio | Toni | Toño | Tony | Antoñito
Baltasar | Balta
Bartolomé | Tolo | Tomeu
Bernardo | Berna | Bernat
Carlos | Carlitos | Charly | Carles
Cristian | Cristhian | Christian | Cris
Cristóbal | Cris
Diego | Dieguito
Domingo | Mingo | Txomin
Eduardo | Edu | Lalo | Dudu | Duda
Emiliano | Emi
Emilio | Emi
Enrique | Quique | Kike | Enric
Ezequiel | Eze | Equi
Facundo | Facu
Federico | Fede
Fernando | Fer | Nando | Nano | Fernandinho | Fernandão
Francisco | Paco | Curro | Fran | Kiko | Quico | Chico | Isco | Patxi | Pancho | Xisco | Pacho
Gerardo | Gera
Gonzalo | Gonza | Gonzi
Gregorio | Goyo
Guillermo | Guille | Memo | Willy
Gustavo | Gus | Guga | Tavo
Ignacio | Nacho | Iñaki | Ignasi
Ismael | Isma
Javier | Javi | Xavier | Xabier | Xavi | Xabi
Jesús | Chus | Chucho | Suso | Chuy | Txus
Joaquín | Ximo | Quino | Chimo
Jonathan | Jonatan | Jony | Joni | Jona
Jorge | Koke | Coke | Jorginho
José | Pepe | Joselu | Josete | Joselito | Zé | Zeca
Juan | Juanito | Juanín
Leandro | Lea
Leonardo | Leo
Lionel | Leo
Lisandro | Licha
Lorenzo | Loren
Luis | Lucho | Luisito | Koldo
Manuel | Manu | Manolo | Lolo | Nolito
Marcelo | Chelo | Marcelinho
Matías | Mati
Mauricio | Mauri
Maximiliano | Maxi | Max
Miguel | Míchel | Migue | Miguelón
Moisés | Moi
Nicolás | Nico
Norberto | Beto
Pablo | Pablito
Patricio | Pato
Pedro | Pedri | Pedrito | Perico | Pedrinho
Rafael | Rafa | Rafinha
Ramón | Moncho | Monchi
Ricardo | Ricky | Riki | Richi | Ricardinho
Roberto | Rober | Beto | Tito | Robertinho
Rodrigo | Rodri | Rodriguinho
Salvador | Salva | Chava
Santiago | Santi
Sebastián | Sebas | Seba
Sergio | Sergi | Checo | Serginho
Teodoro | Teo
Tomás | Tomi
Valentín | Valen
Vicente | Tente | Chente
Víctor | Vitolo
# Spanish double names
Josemi | José
Josema | José
Chema | José
Juanfran | Juan
Juanma | Juan
Juanmi | Juan
Juanjo | Juan
Juanlu | Juan
Juanpe | Juan
Juanpi | Juan
Juancar | Juan
Luismi | Luis
Luisma | Luis
# Spanish, women
Alejandra | Ale
Antonia | Toñi
Concepción | Concha | Conchi
Cristina | Cris
Dolores | Lola | Loli
Francisca | Paqui | Kika
Guadalupe | Lupe | Lupita
Inmaculada | Inma
Josefa | Pepa
Leticia | Leti
Magdalena | Magda | Malena | Lena
María | Mari | Mapi | Maite
Mercedes | Merche
Montserrat | Montse
Pilar | Pili
Rosario | Charo
Soledad | Sole
Virginia | Vir
# Basque, Catalan and Galician
Mikel | Miguel | Miquel
Josep | Pep
Francesc | Cesc | Xisco
Jordi | Jorge
Joaquim | Quim
Oriol | Uri
Ricard | Riqui
Eduard | Edu
Aleix | Álex
Meritxell | Txell
Xosé | José
# Portuguese and Brazilian
Adriano | Dri
Alexandre | Alex | Xande | Xandão
Anderson | Andinho
António | Tó | Toninho | Toni | Tozé
Bruno | Bruninho
Carlos | Carlinhos | Carlão | Cacá
Cláudio | Claudinho
Cristiano | Cris
Diego | Dieguinho
Edson | Edinho
Éverton | Evertinho
Fábio | Fabinho
Felipe | Filipe | Lipe | Felipão | Pipe
Frederico | Fred
Gilberto | Gil | Giba
Guilherme | Gui
João | Joãozinho
Júlio | Julinho
Júnior | Juninho | Jr
Lucas | Luquinhas
Luís | Luiz | Luisinho | Luizinho | Luisão
Márcio | Marcinho
Marcos | Marquinhos | Marcão
Mateus | Matheus | Matheuzinho
Nélson | Nelsinho
Osvaldo | Vado
Otávio | Otavinho | Tavinho
Paulo | Paulinho | Paulão
Raphael | Rafael | Raphinha | Rapha
Renato | Renatinho
Robson | Robinho
Rogério | Roger
Ronaldo | Ronaldinho
Sebastião | Tião
Tiago | Thiago | Tiaguinho
Vinícius | Vini
Vítor | Victor | Vitinha | Vitinho | Vitão
Wellington | Welinton
Andressa | Andressinha
Beatriz | Bia | Bea
Débora | Debinha
Letícia | Lelê
Rafaela | Rafaelle | Rafa
Tatiana | Tati
# Italian
Alessandro | Ale | Sandro | Alex
Antonino | Nino
Domenico | Mimmo
Edoardo | Edo | Dodo
Emanuele | Manu | Lele
Federico | Chicco
Filippo | Pippo
Francesco | Checco | Ciccio | Franco
Gabriele | Gabri | Lele
Gennaro | Rino
Giacomo | Jack
Giambattista | Gianni
Gianluigi | Gigi | Gigio
Giovanni | Gianni | Gio | Nanni
Giuseppe | Beppe | Peppe | Pino
Lorenzo | Renzo | Enzo
Luigi | Gigi | Gino
Massimiliano | Max | Massi
Niccolò | Nicolò | Nico
Raffaele | Lello
Riccardo | Ricky
Salvatore | Totò | Salvo | Sasà
Tommaso | Tommy
Vincenzo | Enzo
# French
Christophe | Chris
Dominique | Dom
Emmanuel | Manu | Manny
Frédéric | Fred
Grégoire | Greg
Mathieu | Matthieu
Maxime | Max
Sébastien | Seb
Stéphane | Steph
Théophile | Théo
Timothée | Timothé | Tim
Yannick | Yann
# German
Andreas | Andi | Andy
Benedikt | Bene | Benni
Bernhard | Bernd
Christoph | Chris
Dietmar | Didi
Ferdinand | Ferdi
Florian | Flo
Friedrich | Fritz
Gerhard | Gerd
Heinrich | Heinz | Heiner
Joachim | Jogi | Achim
Johannes | Hannes | Hans | Johann | Jo
Josef | Sepp | Jupp
Konstantin | Konsti
Matthias | Mathias | Mats | Matze
Michael | Michi | Micha
Nikolaus | Klaus | Niko
Rudolf | Rudi
Stefan | Stephan | Steffen
Ulrich | Uli
Wolfgang | Wolf
Katharina | Kathi | Kathrin | Katrin
Franziska | Franzi
Stefanie | Steffi
Josefine | Josi
# Dutch
Adrianus | Adri | Arie | Ad
Antonius | Ton | Teun | Toon
Bastiaan | Bas
Cornelis | Cor | Kees | Cees
Franciscus | Frank | Frans
Georginio | Gini
Gerardus | Gerard | Gert | Geert | Gerrit
Gijsbert | Gijs
Hendrik | Henk | Rik | Hendrikus
Jacobus | Jaap | Koos | Sjaak
Johannes | Jan | Johan | Joop
Jozef | Jos | Jef
Laurens | Lau
Martinus | Martijn | Maarten | Tijn
Matthijs | Mathijs | Thijs
Nicolaas | Klaas | Niek
Petrus | Pieter | Piet
Rutgerus | Ruud
Sebastiaan | Bas
Theodorus | Theo
Wilhelmus | Willem | Wim | Pim
Wouter | Wout
# Nordic
Aleksander | Alexander | Sander
Christian | Kristian
Christoffer | Kristoffer
Frederik | Fredrik
Henrik | Henke
Karl | Carl | Kalle | Calle
Lars | Lasse
Mikael | Micke
Niklas | Nicklas | Niclas
Nils | Nisse
Olof | Olle
Per | Pär | Pelle
Tobias | Tobbe
Torbjörn | Tobbe
Guðmundur | Gummi
Sigurður | Siggi
# Polish
Aleksander | Olek
Arkadiusz | Arek
Bartłomiej | Bartek
Bartosz | Bartek
Dariusz | Darek
Grzegorz | Grzesiek
Jakub | Kuba
Jan | Janek | Honza
Jarosław | Jarek
Jerzy | Jurek
Kacper | Kasper
Krzysztof | Krzysiek | Kris
Maciej | Maciek
Mirosław | Mirek | Miro
Piotr | Piotrek
Przemysław | Przemek
Radosław | Radek
Sławomir | Sławek
Stanisław | Staszek
Tomasz | Tomek
Wojciech | Wojtek
Zbigniew | Zbyszek
Joanna | Asia
Katarzyna | Kasia
Małgorzata | Gosia
# Czech and Slovak
Antonín | Tonda
František | Franta | Fero
Jaroslav | Jarda | Jaro
Jiří | Jirka
Josef | Pepa
Ladislav | Laco
Miroslav | Miro | Mirek
Ondřej | Ondra
Stanislav | Stano | Standa | Stas
Václav | Vašek
Vojtěch | Vojta
# Hungarian
Ferenc | Feri
Gábor | Gabi
Gergely | Gergő
György | Gyuri
István | Pista
János | Jani
József | Józsi
László | Laci
Sándor | Sanyi
Tamás | Tomi
Vilmos | Willi
Zoltán | Zoli
# Romanian
Alexandru | Alex | Sandu
Constantin | Costel | Costin
Cristian | Cristi
Dumitru | Mitică
Gheorghe | Gică | Gigi
Ioan | Ion | Ionuț | Ionel
Mihai | Mihail | Mihăiță
Nicolae | Nicu | Nicușor
Octavian | Tavi
Valentin | Vali
Vasile | Vasi
# South Slavic
Aleksandar | Saša | Aco | Aca | Sale
Branislav | Bane | Branko
Dimitar | Mitko
Đorđe | Djordje | Đole
Dragoslav | Drago
Hristo | Christo
Ivan | Ivica | Ivo
Josip | Joško | Jozo
Krešimir | Krešo
Ljubomir | Ljubo
Miodrag | Mile
Mihailo | Mihajlo
Predrag | Peđa
Radoslav | Rade
Slobodan | Boban
Stjepan | Stipe
Tomislav | Tomo
Vladimir | Vlado | Vlada
Zvonimir | Zvone
# Russian, Ukrainian, Belarusian and Georgian
Aleksandr | Alexander | Alexandr | Oleksandr | Olexandr | Aliaksandr | Alyaksandr | Sasha
Aleksei | Aleksey | Alexei | Alexey | Oleksiy | Oleksii | Aliaksei | Alyaksey
Anatoli | Anatoly | Anatoliy | Anatolii
Andrei | Andrey | Andriy | Andrii
Artem | Artyom | Artiom | Artsyom | Artsiom | Artsem
Bogdan | Bohdan
Daniil | Danil | Danila | Danylo
Denis | Denys | Dzyanis | Dzianis
Dmitri | Dmitry | Dmitriy | Dmitrii | Dmytro | Dzmitry | Dima
Evgeni | Evgeny | Evgeniy | Evgenii | Yevgeni | Yevgeny | Yevgeniy | Yevhen | Yevhenii | Yevheniy | Ievgen | Yauhen | Yawhen | Yauheni
Fedor | Fyodor | Fedir
Gennadi | Gennady | Hennadiy
Georgi | Georgy | Georgiy | Georgii | Heorhiy | Heorhii | Giorgi
Gleb | Hlib
Grigori | Grigory | Hryhoriy
Igor | Ihor | Ihar
Ilya | Ilia | Illia | Illya
Kirill | Kyrylo | Kiril
Konstantin | Kostiantyn | Kostyantyn | Kostya
Maksim | Maxim | Maksym | Max
Matvei | Matvey | Matviy
Mikhail | Mykhailo | Mykhaylo | Misha
Nikita | Mykyta
Nikolai | Nikolay | Mykola | Kolya | Mikalay | Mikalai
Oleg | Oleh | Aleh
Pavel | Pavlo | Pasha
Pyotr | Petr | Petro
Semyon | Semen
Sergei | Sergey | Serhiy | Serhii | Sergiy | Sergii | Siarhei | Syarhey | Siarhey
Timofei | Timofey | Tymofiy | Tsimafey | Tsimafei
Vadim | Vadym
Valeri | Valery | Valeriy | Valerii
Vasili | Vasily | Vasiliy | Vasyl
Viktor | Victor
Vitali | Vitaly | Vitaliy | Vitalii | Vital
Vladimir | Volodymyr | Uladzimir | Vova
Vladislav | Vladyslav | Vlad | Uladzislaw | Uladzislau
Vyacheslav | Viacheslav | Slava
Yaroslav | Iaroslav
Yegor | Egor | Yehor
Yuri | Yury | Yuriy | Yurii | Iurii
Anastasia | Anastasiya | Nastya
Ekaterina | Yekaterina | Kateryna | Katya
Elena | Yelena | Olena
Irina | Iryna
Ksenia | Kseniya | Xenia
Nadezhda | Nadiya | Nadia
Natalia | Natalya | Nataliya | Natasha
Olga | Olha
Tatiana | Tatyana | Tetyana | Tetiana | Tanya
Yulia | Yuliya | Iuliia | Julia
# Greek
Alexandros | Alexis | Alekos | Alex
Anastasios | Tasos
Antonios | Antonis
Apostolos | Tolis
Athanasios | Thanasis | Thanos | Sakis | Nasos
Charalampos | Charalambos | Haralambos | Babis | Charis | Haris
Christos | Hristos
Dimitrios | Dimitris | Mitsos | Mimis
Efstathios | Stathis
Efthymios | Efthymis | Makis
Eleftherios | Lefteris
Emmanouil | Manolis | Manos
Evangelos | Vangelis | Vaggelis
Fotios | Fotis
Georgios | Giorgos | Yorgos | George
Grigorios | Grigoris
Ioannis | Giannis | Yannis | Yiannis
Konstantinos | Kostas | Costas | Dinos
Michail | Michalis | Mihalis
Nikolaos | Nikos
Odysseas | Odisseas
Panagiotis | Panayiotis | Panos | Takis
Sotirios | Sotiris
Spyridon | Spyros | Spiros
Stylianos | Stelios
Theodoros | Thodoris | Theo
Theofanis | Fanis
Vasileios | Vasilios | Vasilis | Vassilis
# Turkish
Abdülkadir | Kadir
Abdullah | Apo
İbrahim | İbo
Mehmet | Memo
Muhammet | Muhammed
# Arabic
Abdallah | Abdullah | Abdellah | Abdulla
Abdelaziz | Abdulaziz | Aziz
Abdelhamid | Abdulhamid | Hamid
Abdelkader | Abdulqadir | Abdelkadir | Kader
Abdelkarim | Abdulkarim | Karim
Abderrahmane | Abdulrahman | Abdelrahman | Abdurrahman | Abderrahman
Abderrazak | Abdulrazak | Abderrazzak
Abdessamad | Abdulsamad | Abde
Ahmed | Ahmad | Ahmet
Ali | Aly
Amin | Amine | Ameen
Amir | Ameer | Emir
Anas | Anass | Anes
Ashraf | Achraf
Ayman | Aymen | Aimen | Aiman
Ayoub | Ayyoub | Ayub
Bilal | Bilel | Belal
Fahad | Fahd
Faisal | Faysal | Fayçal | Feisal
Faris | Fares
Fawzi | Faouzi
Fuad | Fouad
Hamza | Hamzah
Haroun | Harun
Hassan | Hasan | Hassane
Hisham | Hicham | Hesham
Husam | Hossam | Houssem | Houssam | Hussam
Hussein | Hussain | Husain | Hossein | Hocine | Houcine | Hüseyin
Ibrahim | Ebrahim | Brahim | Ibrahima | Ibra
Idris | Idriss | Driss | Idrissa
Ilyas | Ilias | Elias | Ilyes | Elyes
Isa | Issa | Eissa | Aïssa | Essa
Islam | Eslam
Ismail | Ismaël | Esmail | Ismaïla
Issam | Essam | Isam
Jamal | Djamel | Gamal | Jamel
Karim | Kareem | Kerim
Khalid | Khaled
Khalil | Khaleel
Mahdi | Mehdi | Medhi
Mahmoud | Mahmud | Mahmood | Mahmut
Majid | Majed | Madjid
Mansour | Mansur | Mansoor
Marwan | Marouane | Marouan | Merouane
Mohamed | Mohammed | Muhammad | Mohammad | Muhammed | Mohamad | Muhamed | Mhamed | Mohd | Mo | Momo
Munir | Mounir
Murad | Mourad
Musa | Moussa | Mousa
Mustafa | Mostafa | Moustafa | Mustapha | Moustapha
Nasser | Nasir | Naser | Nacer
Nawaf | Naouaf
Nureddin | Noureddine | Nourredine | Nordin
Omar | Umar | Omer | Oumar
Osama | Oussama | Usama
Othman | Uthman | Osman | Otman | Usman | Ousmane
Qasim | Kassem | Qassem | Kacem | Kasim
Rashid | Rachid | Rasheed
Reda | Rida | Redha | Ridha
Ridwan | Redouane | Radwan
Riyad | Riad | Riyadh | Ryad
Said | Saeed | Saied
Salih | Saleh
Salim | Salem | Selim
Sharif | Sherif | Chérif
Sufyan | Sofiane | Soufiane | Sofyan | Soufian
Sulaiman | Suleiman | Soliman | Slimane | Süleyman | Souleymane | Sulley
Tariq | Tarek | Tarik | Tareq
Tawfiq | Toufik | Taoufik | Tawfik
Walid | Waleed | Oualid
Wisam | Wissam | Wissem
Yahya | Yahia | Yehia
Yasin | Yassine | Yacine | Yassin | Yaseen
Yasir | Yasser | Yaser
Younes | Yunus | Younis | Youness
Youssef | Yusuf | Yousef | Yousuf | Youcef | Yussuf | Youssouf | Yousif
Zakaria | Zakariya | Zakarya | Zak
Ziad | Ziyad | Zeyad | Zied
Aisha | Aïcha | Ayesha
Fatima | Fatma | Fatimah
Khadija | Khadijah
Maryam | Mariam | Meryem | Meriem
# Persian
Ehsan | Ihsan
Gholamreza | Reza
Masoud | Masood | Massoud
Mohsen | Muhsin
Morteza | Murtaza
Omid | Umid
Seyed | Seyyed | Sayed | Sayyid | Syed
Vahid | Wahid
# Hebrew
Avraham | Avi
Binyamin | Beni
Eliyahu | Eli
Gavriel | Gabi
Menachem | Meni
Mordechai | Moti
Moshe | Moshiko
Shlomo | Shlomi
Yaakov | Kobi
Yehonatan | Yonatan | Yoni
Yitzhak | Itzhak | Itzik
Yosef | Yossi
# West African
Abdoulaye | Ablaye | Abdou | Laye
Aboubacar | Aboubakar | Abubakar | Boubacar | Babacar | Abou | Bouba
Adebayo | Bayo
Ademola | Demola
Ahmadou | Amadou
Ayodele | Dele
Babatunde | Tunde
Bamidele | Dele
Cheikh | Cheick | Cheikhou | Sheikh | Sékou
Chukwuemeka | Emeka
Chukwunonso | Nonso | Noni
Eberechi | Ebere
Fatoumata | Fatou
Ikechukwu | Ike
Kelechi | Kele
Kwadwo | Kojo
Kwaku | Kweku
Kwasi | Kwesi | Akwasi
Mamadou | Mahamadou | Mouhamadou | Mamady
Obafemi | Oba | Femi
Olufemi | Femi
Olusegun | Segun
Oluwaseun | Seun
Oluwaseyi | Seyi | Sheyi
Oluwatobi | Oluwatobiloba | Tobi
Oluwatosin | Tosin
Oluwafikayomi | Fikayo
Papa | Pape
Temitope | Temi | Tope
Uchenna | Uche
`;
