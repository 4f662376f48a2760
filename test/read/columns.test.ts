import { describe, expect, test } from 'vitest';
import { builtInSchemas } from '../../src/model/schemas.ts';
import { file, namesIn, read, readAll } from './helpers.ts';

describe('headers', () => {
  test.each([
    'Player ID;First Name;Surname;D.O.B.;Shirt #;Current Club',
    'playerId;givenName;familyName;dateOfBirth;jerseyNumber;teamName',
    'Cód. jugador;Nombre;Apellidos;F. Nac.;Dorsal;Equipo',
    'ID jugador;Nombres;Apellido paterno;Fecha de nacimiento;Nº;Nombre del equipo',
    'Spieler-Nr.;Vorname;Name;Geb.-Datum;Rückennr.;Verein',
    'N° licence;Prénom;Nom;Né(e) le;N° de maillot;Équipe',
    'Codice giocatore;Nome;Cognome;Data di nascita;N. maglia;Società',
    'ID do atleta;Nome;Sobrenome;Dt. Nasc.;Camisa;Time',
    'Id;Nome;Apelido;Data de nascimento;Camisola;Clube',
  ])('of players are known: %s', async (headers) => {
    const { players, problems } = await read(`${headers}\n4711;Ada;Okoro;17/03/1994;7;Harbour\n`);
    expect(problems).toEqual([]);
    expect(players).toEqual([
      {
        provider: 'acme',
        id: '4711',
        player_name: 'Ada Okoro',
        birth_date: '1994-03-17',
        jersey_number: '7',
        team_name: 'Harbour',
      },
    ]);
  });

  test.each([
    'Game ID;Round;Date;KO;Home;Away;Result',
    'Id partido;Jornada;Fecha;Hora;Equipo local;Equipo visitante;Resultado',
    'Id partido;Fecha;Día;Hora;Local;Visitante;Marcador',
    'Spiel-Nr.;Spieltag;Datum;Anstoßzeit;Heimmannschaft;Gastmannschaft;Ergebnis',
    'Id du match;Journée;Date du match;Heure;Équipe à domicile;Équipe à l’extérieur;Score',
    'Codice gara;Giornata;Data;Ora;Squadra di casa;Squadra ospite;Risultato',
    'ID do jogo;Rodada;Data;Horário;Mandante;Visitante;Placar',
  ])('of matches are known: %s', async (headers) => {
    expect((await read(`${headers}\n610;3;19/08/2023;15:30;Harbour;Lago;2-1\n`)).matches).toEqual([
      {
        ...{ provider: 'acme', id: '610', matchday: '3', match_date: '2023-08-19', kick_off: '15:30' },
        ...{ home_team_name: 'Harbour', away_team_name: 'Lago', home_score: '2', away_score: '1' },
      },
    ]);
  });

  test.each([
    'club_id;name;country',
    'Id equipo;Equipo;País',
    'Vereinsnummer;Vereinsname;Land',
    'Identifiant;Nom du club;Pays',
    'Codice;Squadra;Nazione',
    'Código;Nome do clube;País',
  ])('of teams are known: %s', async (headers) => {
    expect((await read(`${headers}\n31;Harbour;Norway\n`)).teams).toEqual([
      { provider: 'acme', id: '31', team_name: 'Harbour', country: 'Norway' },
    ]);
  });

  test.each([
    ['Nombre;1er apellido;2º apellido\nJosé;Marín;Soto', { player_name: 'José Marín Soto' }],
    ['Nome completo;Apelido\nJoão da Silva;Jota', { player_name: 'João da Silva', player_nickname: 'Jota' }],
    ['first_name;last_name\nZizo;Zizo', { player_name: 'Zizo' }],
    [
      'player.name;player.firstname;player.lastname\nA. Okoro;Ada;Okoro',
      { player_name: 'Ada Okoro', player_nickname: 'A. Okoro' },
    ],
    ['player;born.year;born.month;born.day\nAda;1994;3;17', { birth_date: '1994-03-17' }],
    ['Player;Player no.\nAda;4711', { id: '4711' }],
    ['Player;Player no.\nAda;7', { jersey_number: '7' }],
    ['player;team\nAda;12', { team_id: '12' }],
  ])('are put together, or told apart by their values: %s', async (text, player) => {
    expect((await read(text)).players).toMatchObject([player]);
  });

  test.each([
    'date,fixture\n2023-08-19,Harbour v Lago',
    'date,team,opponent,venue\n2023-08-19,Lago,Harbour,Away',
    'year,month,day,team1,team2\n2023,8,19,Harbour,Lago',
    'match_date,home_team.home_team_name,away_team.away_team_name\n2023-08-19,Harbour,Lago',
  ])('give a match its date and sides: %s', async (text) => {
    expect((await read(text)).matches).toMatchObject([
      { match_date: '2023-08-19', home_team_name: 'Harbour', away_team_name: 'Lago' },
    ]);
  });

  test('do not make shirts or ids of a count of the rows', async () => {
    const { report } = await read('No.,Player\n1,Ada\n2,Bo\n3,Cy\n');
    expect(report.columns.map(({ field }) => field)).toEqual([null, 'player_name']);
  });
});

describe('values', () => {
  test('tell columns whose headers are unknown, and the guess is pointed out', async () => {
    const { players, problems } = await read(
      'Speler,Dag,Tot\nAda Okoro,1994-03-17,2027-06-30\nBo Lind,1990-01-23,2026-06-30\n',
    );
    expect(players[0]).toMatchObject({ player_name: 'Ada Okoro', birth_date: '1994-03-17' });
    expect(problems.flatMap(({ column }) => column ?? [])).toEqual(['Speler', 'Dag']);
  });

  test('tell all the columns of a table without headers', async () => {
    const { players } = await read(
      '4711,Ada Okoro,1994-03-17,Harbour City\n380,Bo Lind,1990-01-23,Harbour City\n',
    );
    expect(players).toMatchObject([
      { id: '4711', birth_date: '1994-03-17', team_name: 'Harbour City' },
      { id: '380' },
    ]);
  });

  test('tell a bare list of people from one of clubs, and lose no first line', async () => {
    expect(namesIn(await read('Ada Okoro\nBo Lind\n'))).toEqual(['Ada Okoro', 'Bo Lind']);
    expect((await read('Harbour City\nLago\nReal Marea\n')).teams).toHaveLength(3);
  });
});

describe('the object type', () => {
  test.each([
    ['id,name,dob\n1,Zizo,1990-01-02', 'player'],
    ['id,name,stadium\n1,Lago,The Moor', 'team'],
    ['id,name\n1,Harbour City\n2,Lago', 'team'],
    ['date,home,away,player,shirt\n2023-08-19,Harbour,Lago,Ada,7', 'player'],
  ])('of %s is %s', async (text, type) => {
    expect((await read(text)).report.conventions.type).toBe(type);
  });

  test('that a table leaves open is the one asked for, and else a stated guess', async () => {
    const files = [file('acme.csv', 'id,name\n1,Lago')];
    expect(await readAll(files, { type: 'team' })).toMatchObject({ teams: [{ id: '1' }], problems: [] });
    expect((await readAll(files)).problems[0]?.check).toMatch(/read as players/);
  });

  test('may be one of the user’s own', async () => {
    const coach = {
      ...{ type: 'coach', plural: 'coaches', needed: [['coach_name']], identity: ['coach_name'] },
      fields: [{ name: 'coach_name', label: 'Name', kind: 'name', headers: ['Trainer'] }],
    };
    const { records } = await readAll([file('a.csv', 'opta_coach_id,Trainer\nc1,Max Lind')], {
      schemas: [...builtInSchemas, coach],
    });
    expect(records.coach).toMatchObject([
      { provider: 'opta', id: 'c1', rows: [{ values: { coach_name: 'Max Lind' } }] },
    ]);
  });
});

describe('corrections', () => {
  const text = 'id,ref,name,who\n1,a7,Harbour City,Ada Okoro\n';

  test('outrank every guess', async () => {
    const { players } = await read(text, { columns: { ref: 'id', who: 'player_name', name: 'team_name' } });
    expect(players).toEqual([
      { provider: 'acme', id: 'a7', player_name: 'Ada Okoro', team_name: 'Harbour City' },
    ]);
  });

  test('can leave a column unused, and set the type and the provider', async () => {
    const { teams } = await read(text, { type: 'team', provider: 'club', columns: { id: null } });
    expect(teams).toEqual([{ provider: 'club', id: 'a7', team_name: 'Harbour City' }]);
  });

  test('that cannot be followed are pointed out', async () => {
    const { problems } = await read(text, { columns: { age: 'id', who: 'height' } });
    expect(problems).toMatchObject([{ column: 'age' }, { column: 'who', value: 'height' }]);
  });
});
