/**
 * Naming customs. `given` and `common` are in order of frequency, and `Robert/Bobby` is a name with its short
 * form. Rarer names are made of a `start`, up to two of `middle`, and an `end`. `weight` is the share of all
 * clubs, and the lower `flatness` is, the more people have the commonest surnames.
 */
export const CULTURES = [
  {
    country: ['England', 'ENG'],
    weight: 16,
    flatness: 14,
    given: `James/Jamie Thomas/Tom Daniel/Danny Jack Michael/Mike Matthew/Matt Joshua/Josh Benjamin/Ben Samuel/Sam
      Ryan Luke Christopher/Chris Joseph/Joe Adam William/Will Lewis Alexander/Alex Harry Callum George Liam
      Robert/Bobby Andrew/Andy Jordan Oliver/Ollie Connor Nathan Charles/Charlie Scott Kieran Edward/Eddie Owen`,
    common: 'Smith Jones Taylor Brown Williams Wilson Johnson Davies Robinson Wright Thompson Evans Walker',
    start: 'Ash Black Brad Cart Crow Dun Fair Gar Hal Hart Kings Lang Mar North Oak Pem Red Shel Thorn Whit',
    middle: 'en er ing el an ow is ter ken den ling am ber wick sel ro',
    end: 'ton ley ford wood field worth well by son more ham stone ridge man brook shaw',
    clubs: '*_United *_City *_Town *_Rovers *_Athletic *_Wanderers *_FC',
  },
  {
    country: ['Spain', 'ESP'],
    weight: 18,
    flatness: 4,
    secondSurname: true,
    given: `José/Pepe Juan David Carlos Francisco/Paco Javier/Javi Daniel/Dani Antonio/Toni Manuel/Manu Sergio
      Alejandro/Álex Pablo Miguel Luis Jorge Álvaro Adrián Diego Rubén Iván Raúl Rafael/Rafa Óscar Fernando/Nando
      Ignacio/Nacho Andrés Víctor Jesús Marcos Santiago/Santi Nicolás/Nico Gonzalo Enrique/Quique Matías`,
    common: 'García Rodríguez González Fernández López Martínez Sánchez Pérez Gómez Martín Jiménez Ruiz Díaz',
    start: 'Ag Alb Arr Barr Cab Cast Corr Esc Esp Gall Herr Ib Led Mald Mont Ol Quint Sal Urr Vill Zam',
    middle: 'al an ar el er ill or ab ed in ueg iz ot uñ ach end',
    end: 'ez ero ado illa ón eda os ares ano edo era ía oza ales ín ete',
    clubs: 'Real_* Atlético_* Deportivo_* CD_* *_CF UD_* Racing_*',
  },
  {
    country: ['Brazil', 'BRA'],
    weight: 13,
    flatness: 1.5,
    secondSurname: true,
    nicknames: 'inho ão ito',
    given: `João Lucas Gabriel/Gabi Matheus Pedro Rafael/Rafa Bruno Felipe Gustavo/Guga Luiz Thiago Guilherme/Gui
      Leonardo/Léo Carlos Paulo André Rodrigo Vinícius/Vini Eduardo/Edu Marcos Diego Anderson Ricardo Fábio
      Marcelo Douglas Vítor Caio Renan Wesley Everton Igor Leandro Wellington`,
    common: 'Silva Santos Oliveira Souza Pereira Ferreira Lima Alves Rodrigues Costa Gomes Ribeiro Carvalho',
    start: 'Alm Az Barb Bit Cald Cav Dam Est Fig Gouv Lac Mag Med Nog Pach Queir Rez Samp Tav Vasc',
    middle: 'al an ar el eir or ev ed in onc im uz ag ist em ur',
    end: 'eira es ado elos inha ão edo osa ares eiro ães im ante ota al ena',
    clubs: '*_EC Atlético_* *_FC Sport_* União_* SE_*',
  },
  {
    country: ['France', 'FRA'],
    weight: 8,
    flatness: 30,
    given: `Thomas Nicolas/Nico Julien Maxime/Max Alexandre/Alex Kévin Lucas Antoine Romain Mathieu Florian Hugo
      Clément Jérémy Quentin Théo Pierre Benjamin Sébastien/Seb Baptiste Loïc Rémi Yann Gaëtan Jean-Marc Enzo`,
    common: 'Martin Bernard Thomas Petit Robert Richard Durand Dubois Moreau Laurent Lefèvre Michel',
    start: 'Aub Beau Bouch Chab Chev Del Duf Font Gaut Guill Jac Lab Lem March Mor Pell Roch Thib Vall',
    middle: 'an er ill on el in ar ess ouv ign ér aud et our iss am',
    end: 'ier eau et ard ot in and eux on ault ière el y at ois é',
    clubs: 'Olympique_* Stade_* AS_* FC_* US_* Racing_*',
  },
  {
    country: ['Germany', 'GER'],
    weight: 11,
    flatness: 14,
    given: `Lukas Florian/Flo Maximilian/Max Jan Tobias/Tobi Daniel Sebastian/Basti Christian Felix Philipp Jonas
      Alexander/Alex Tim Niklas Marcel Stefan Patrick Dominik Fabian Moritz Matthias Jürgen Sören Björn Leon`,
    common: 'Müller Schmidt Schneider Fischer Weber Meyer Wagner Becker Schulz Hoffmann Schäfer Koch Bauer',
    start: 'Alt Brand Dorn Eich Falk Grün Hart Höl Kalt Kirch Lind Mühl Neu Ober Rosen Schön Stein Weiß Zell',
    middle: 'en er el ing ers lin ten ken au ach gen ner hau sen rich ol',
    end: 'mann berg bach er hof feld meier ke inger dorf huber hardt stein ler bauer itz',
    clubs: 'SV_* FC_* VfB_* Eintracht_* Fortuna_* Borussia_* TSV_*',
  },
  {
    country: ['Italy', 'ITA'],
    weight: 9,
    flatness: 40,
    given: `Andrea Francesco Marco Alessandro/Sandro Matteo Luca Lorenzo Davide Simone Giuseppe/Beppe Antonio
      Federico Stefano Riccardo Mattia Giovanni/Gianni Nicolò Daniele Gabriele Salvatore/Totò Filippo Pietro`,
    common: 'Rossi Russo Ferrari Esposito Bianchi Romano Colombo Ricci Marino Greco Bruno Gallo',
    start: 'Bald Bell Bon Camp Cass Fabb Ferr Gall Giord Lomb Manc Mont Pag Pell Ross Sant Tard Vent Zan',
    middle: 'ar in ol an er ic at ell ucc agn ett or az im ist ud',
    end: 'ini etti elli one ucci ano i o ato esi otti aro oni ella acci ieri',
    clubs: 'AC_* *_Calcio US_* Virtus_* Pro_* AS_*',
  },
  {
    country: ['Denmark', 'DEN'],
    weight: 6,
    flatness: 2,
    given: `Mads Frederik Mikkel Rasmus Christian Andreas Mathias Jonas Emil Kasper Magnus Anders Søren Jeppe
      Nicolai Lasse Oliver Morten Jesper Rune Bjørn Asger Troels Jørgen`,
    common: 'Nielsen Jensen Hansen Pedersen Andersen Christensen Larsen Sørensen Rasmussen Jørgensen',
    start: 'Bjer Dal Eng Fred Gam Hede Holm Høj Kjær Lind Mose Nør Ravn Skov Sønder Thor Vester Øster',
    middle: 'e en er ing el s le ne re ager um bæk an ild ved or',
    end: 'gaard sen berg lund strup holm by dal rup bo toft lev ager borg mark vig',
    clubs: '*_IF *_BK FC_* *_Boldklub',
  },
  {
    country: ['Serbia', 'SRB'],
    weight: 7,
    flatness: 8,
    given: `Nikola Marko Stefan Aleksandar/Saša Miloš Luka Nemanja Ivan Milan Filip Đorđe Lazar Uroš Dušan Petar
      Vladimir/Vlada Nenad Dejan Bojan Strahinja Darko Željko Miroslav/Miro Vukašin`,
    common: 'Jovanović Petrović Nikolić Marković Đorđević Stojanović Ilić Stanković Pavlović Milošević',
    start: 'Bog Cvet Drag Đur Gaj Jank Kost Laz Mil Nov Obr Pant Rad Sav Stoj Tod Vas Vuk Živ',
    middle: 'an ad or in ol os iš ut en ar im uš et aš iv uj',
    end: 'ić ović ević ac ov ski inović anić čić ičić ak in elj ica',
    clubs: 'FK_* Radnički_* Sloga_* Mladost_* Dinamo_*',
  },
  {
    country: ['Senegal', 'SEN'],
    weight: 5,
    flatness: 1,
    given: `Mamadou Moussa Ibrahima/Ibou Abdoulaye Cheikh Ousmane Mohamed Amadou Pape Modou Aliou Babacar Lamine
      Souleymane Youssouph Idrissa Ismaïla Boubacar Assane Malick Demba Oumar Seydou Khadim`,
    common: 'Ndiaye Diop Fall Diallo Faye Sarr Sow Ba Guèye Diouf Cissé Mbaye Camara Traoré Sy',
    start: 'Bad Bak Cou Dia Dje Gas Kan Kou Mba Ndi Ngo Nia Sag Sam Sou Tam Thi Tou',
    middle: 'a ou an am ar li ma ra ba nd ko si ga di yo ne',
    end: 'é ra ne ye ba ma té ly ng dou ta ji ka ssi',
    clubs: 'AS_* US_* *_FC Étoile_*',
  },
  {
    country: ['Japan', 'JPN'],
    weight: 5,
    flatness: 9,
    given: `Yūki Takumi Shōta Daiki Ryōta Kenta Kazuki Takuya Kōki Naoki Ryō Yūta Sho Hiroki Tatsuya Keita Ren
      Kōsuke Haruto Shun Yūto Daisuke Kaito Riku Sōta Tomoya Hayato Masato`,
    common: 'Satō Suzuki Takahashi Tanaka Watanabe Itō Yamamoto Nakamura Kobayashi Katō Yoshida Yamada',
    start: 'Aka Fuji Hashi Hira Ishi Iwa Kawa Kita Kuro Matsu Miya Mori Naga Nishi Oka Saka Shima Taka Uchi',
    middle: 'no ga ki mi ta ra shi ma ya ko na tsu',
    end: 'da moto mura yama kawa no saki shita guchi hara ta oka zawa bayashi',
    clubs: 'FC_* *_SC *_United',
  },
  {
    country: ['South Korea', 'KOR'],
    weight: 2,
    flatness: 0.15,
    familyFirst: true,
    given: `Min-jae Ji-hoon Dong-hyun Hyun-woo Seung-ho Jae-sung Sang-min Young-jun Tae-hwan Jin-su Sung-min
      Woo-young Jun-ho Min-kyu Kyung-won Chang-hoon Hee-chan In-beom Ju-won Do-yun Ki-hun Yong-woo Se-jin`,
    common: `Kim Lee Park Choi Jung Kang Cho Yoon Jang Lim Han Oh Seo Shin Kwon Hwang Ahn Song Hong Yoo Ko Moon
      Yang Son Bae Baek Heo Nam Noh Ha Kwak`,
    start: 'Bong Chun Dae Eun Geon Gwang Hae Hyo Il Jong Kyu Myung Nam Sang Seok Tae Won Yeon',
    middle: 'a u i eo',
    end: 'ho jin su min hyun woo jun seok hwan bin chul gi ju won',
    clubs: '*_FC *_Citizen *_United',
  },
];
