/** Words of people's names that providers write or leave out at will. */
export const PARTICLES = `
de del della dell di da das dos du des la las los le van von der den ten ter zu af al el ul bin ibn bint
jr sr ii iii mc st
`;

/** Among the commonest surnames of their languages, so that sharing one says little even in a small file. */
export const COMMON_SURNAMES = `
Smith Jones Williams Taylor Brown Davies Evans Wilson Thomas Johnson Roberts Robinson Thompson Wright Walker White
Edwards Hughes Green Hall Lewis Harris Clarke Jackson Wood Turner Martin Cooper Hill Ward Morris Moore Clark King Baker
Davis Miller Anderson Campbell Stewart Scott Murray Murphy Kelly Ryan Walsh Byrne
García Rodríguez González Fernández López Martínez Sánchez Pérez Gómez Jiménez Ruiz Hernández Díaz Moreno Muñoz Álvarez
Romero Alonso Gutiérrez Navarro Torres Domínguez Vázquez Ramos Ramírez Castro Suárez Flores Morales Ortiz Rojas Vargas
Silva Santos Oliveira Souza Sousa Pereira Ferreira Costa Rodrigues Alves Lima Gomes Ribeiro Carvalho Almeida Martins
Fernandes Lopes Soares Gonçalves Mendes Nascimento Araújo Júnior Neto Filho
Müller Schmidt Schneider Fischer Weber Meyer Wagner Becker Schulz Hoffmann Koch Bauer Richter Klein Wolf
Bernard Dubois Durand Petit Moreau Rossi Russo Ferrari Esposito Bianchi Romano
Jong Jansen Vries Berg Dijk Bakker Visser Smit Peeters Janssens
Andersson Johansson Karlsson Nilsson Eriksson Larsson Olsson Persson Svensson
Nielsen Jensen Hansen Pedersen Andersen Christensen Larsen Sørensen Rasmussen Olsen Johansen
Ivanov Smirnov Kuznetsov Popov Petrov Kovalenko Nowak Kowalski Novák Horvat Jovanović Petrović Nikolić Nagy Kovács Szabó Tóth
Yılmaz Kaya Demir Şahin Çelik Öztürk Aydın Papadopoulos Cohen
Traoré Diallo Camara Coulibaly Koné Touré Cissé Keita Diop Ndiaye Diarra Sylla Mensah Boateng Khan Singh
Kim Lee Park Choi Jung Kang Cho Wang Li Zhang Liu Chen Yang Huang Nguyen Tran Sato Suzuki Takahashi Tanaka Watanabe Ito
`;
