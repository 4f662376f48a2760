/**
 * Common given names that have no line among the diminutives. Knowing them tells a brother from a misprint:
 * Mario and Marco are one letter apart, but two names.
 */
export const PLAIN_GIVEN_NAMES = `
Aaron Adam Alan Barry Blake Brad Brett Brian Bruce Callum Carl Clint Colin Connor Craig Curtis Dale Darren Dean Derek
Dylan Eric Ethan Evan Gary Gavin Glen Graham Grant Harvey Ian Jason Jordan Justin Keith Kevin Kieran Kyle Liam Logan
Luke Mark Mason Neil Noah Owen Paul Reece Ross Roy Ryan Scott Shane Simon Troy Wayne
Alana Alice Amber Amy Carla Chloe Clara Diana Ella Emma Erin Grace Hannah Holly Julia Karen Kayla Lara Laura Lauren Leah
Lena Lina Linda Lisa Lucy Mara Marta Maya Mia Molly Nina Nora Paula Sara Sonia Tara Tina
Aitor Álvaro Andoni Ander Asier Borja César Darío Gorka Héctor Hugo Iker Íñigo Julián Julio Mariano Mario Óscar Raúl
Rubén Saúl Unai
Caio Danilo Davi Douglas Edinaldo Elton Fabiano Flávio Gerson Gilson Jair Luan Luciano Murilo Nuno Renan Ruan Rui Wilson
Carlo Claudio Davide Fabrizio Franco Guido Luca Marco Matteo Mattia Mauro Mirko Paolo Pietro Simone
Alain Bastien Benoît Cédric Didier Fabien Florent Jérémy Jérôme Laurent Loïc Lucien Marcel Rémi Romain Thierry Yann
Arne Bernd Dirk Felix Finn Holger Horst Jens Jonas Jörg Jürgen Kai Klaus Lennart Leon Marius Moritz Nico Ralf Sven Timo Uwe
Bart Daan Dries Jelle Jeroen Joost Joris Koen Kees Luuk Maarten Ruud Sander Siem Stijn Thijs
Anders Anton Bjørn Emil Erik Espen Gustav Jesper Kasper Mads Magnus Morten Oskar Rasmus Søren
Damian Dawid Kamil Karol Łukasz Marcin Marek Mariusz Mateusz Michał Paweł Rafał
Boris Darko Dejan Dino Dražen Dušan Goran Luka Marin Milan Miloš Mladen Nemanja Nenad Nikola Roman Ruslan Srđan Vedran
Zlatan Zoran Žarko
Arda Burak Caner Emre Erhan Erkan Gökhan Hakan Halil Hamit Kaan Kemal Okan Ozan Serdar Serkan Volkan
Adel Adil Hamad Hamid Hani Kamal Nabil Nader Sami Samir Saud Talal
Daichi Daiki Daisuke Kenta Kenji Koji Kosuke Ryota Shinji Shota Takumi Takuya Yuki Yusuke Yuta Yuto Yuya
`;
