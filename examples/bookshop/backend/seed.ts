const AUTHORS: readonly [id: number, name: string, born: number, died: number][] = [
  [1, 'Arthur Conan Doyle', 1859, 1930],
  [2, 'Wilkie Collins', 1824, 1889],
  [3, 'Jane Austen', 1775, 1817],
  [4, 'H. G. Wells', 1866, 1946],
  [5, 'Jules Verne', 1828, 1905],
  [6, 'Robert Louis Stevenson', 1850, 1894],
  [7, 'Mary Shelley', 1797, 1851],
  [8, 'Bram Stoker', 1847, 1912],
  [9, 'Charlotte Brontë', 1816, 1855],
  [10, 'Emily Brontë', 1818, 1848],
  [11, 'Jack London', 1876, 1916],
  [12, 'Anna Katharine Green', 1846, 1935],
];

const BOOKS: readonly [title: string, author_id: number, genre: string, year: number][] = [
  ['A Study in Scarlet', 1, 'crime', 1887],
  ['The Sign of the Four', 1, 'crime', 1890],
  ['The Adventures of Sherlock Holmes', 1, 'crime', 1892],
  ['The Hound of the Baskervilles', 1, 'crime', 1902],
  ['The Valley of Fear', 1, 'crime', 1915],
  ['The Lost World', 1, 'science fiction', 1912],
  ['The Woman in White', 2, 'crime', 1860],
  ['The Moonstone', 2, 'crime', 1868],
  ['The Law and the Lady', 2, 'crime', 1875],
  ['Sense and Sensibility', 3, 'romance', 1811],
  ['Pride and Prejudice', 3, 'romance', 1813],
  ['Mansfield Park', 3, 'romance', 1814],
  ['Emma', 3, 'romance', 1815],
  ['Persuasion', 3, 'romance', 1817],
  ['The Time Machine', 4, 'science fiction', 1895],
  ['The Island of Doctor Moreau', 4, 'science fiction', 1896],
  ['The Invisible Man', 4, 'science fiction', 1897],
  ['The War of the Worlds', 4, 'science fiction', 1898],
  ['Journey to the Centre of the Earth', 5, 'science fiction', 1864],
  ['From the Earth to the Moon', 5, 'science fiction', 1865],
  ['Around the World in Eighty Days', 5, 'adventure', 1872],
  ['Treasure Island', 6, 'adventure', 1883],
  ['Kidnapped', 6, 'adventure', 1886],
  ['Strange Case of Dr Jekyll and Mr Hyde', 6, 'gothic', 1886],
  ['Frankenstein', 7, 'gothic', 1818],
  ['The Last Man', 7, 'science fiction', 1826],
  ['Dracula', 8, 'gothic', 1897],
  ['The Jewel of Seven Stars', 8, 'gothic', 1903],
  ['Jane Eyre', 9, 'romance', 1847],
  ['Villette', 9, 'romance', 1853],
  ['Wuthering Heights', 10, 'gothic', 1847],
  ['The Call of the Wild', 11, 'adventure', 1903],
  ['The Sea-Wolf', 11, 'adventure', 1904],
  ['White Fang', 11, 'adventure', 1906],
  ['The Leavenworth Case', 12, 'crime', 1878],
  ['That Affair Next Door', 12, 'crime', 1897],
];

/** Sample texts, by nobody. */
const REVIEWS: readonly [book_id: number, stars: number, text: string][] = [
  [1, 4, 'Worth it for the first meeting alone. The long detour to Utah takes some patience.'],
  [4, 5, 'Fog, a moor and a family curse. Watson does most of the work, and the book is better for it.'],
  [4, 4, 'The culprit is named early, yet the last night on the moor still grips.'],
  [8, 5, 'Every narrator is sure of something, and most of them are wrong.'],
  [11, 5, 'Funnier on each reading.'],
  [13, 4, 'A heroine who misreads everyone, herself included.'],
  [15, 4, 'Short enough for one evening, and it covers thirty million years.'],
  [21, 4, 'A race by timetable, with a fine trick at the end.'],
  [22, 5, 'Long John Silver steals the book along with his share of the gold.'],
  [25, 5, 'The creature has the best lines.'],
  [27, 4, 'The four chapters in the castle are the most frightening.'],
];

type Table = ({ id: number } & Record<string, unknown>)[];

/** Public-domain books with their authors, as fresh rows that the backend may change. */
export function seed(): Record<'authors' | 'books' | 'reviews', Table> {
  return {
    authors: AUTHORS.map(([id, name, born, died]) => ({ id, name, born, died })),
    books: BOOKS.map(([title, author_id, genre, year], at) => ({ id: at + 1, title, author_id, genre, year })),
    reviews: REVIEWS.map(([book_id, stars, text], at) => ({ id: at + 1, book_id, stars, text })),
  };
}
