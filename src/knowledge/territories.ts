/** A state, then the countries with sides of their own that lie or lay within it, by their names in `COUNTRIES`. */
export const TERRITORIES = `
United Kingdom | England | Scotland | Wales | Northern Ireland | Gibraltar | Bermuda | Montserrat | Anguilla | Cayman Islands
France | Guadeloupe | Martinique | French Guiana | Réunion | New Caledonia | Tahiti
Netherlands | Curaçao | Aruba | Bonaire | Sint Maarten
Denmark | Faroe Islands | Greenland
United States | Puerto Rico | Guam | American Samoa | US Virgin Islands
China | Hong Kong | Macau
Soviet Union | Ukraine | Belarus | Moldova | Georgia | Armenia | Azerbaijan | Kazakhstan | Uzbekistan | Turkmenistan | Kyrgyzstan | Tajikistan | Estonia | Latvia | Lithuania
Yugoslavia | Croatia | Slovenia | Bosnia and Herzegovina | North Macedonia | Montenegro | Kosovo
Serbia and Montenegro | Montenegro | Kosovo
Czechoslovakia | Slovakia
Germany | East Germany
`;
