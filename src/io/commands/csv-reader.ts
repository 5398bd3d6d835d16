import { excerpt } from "../excerpt";
import { InputError } from "../input-error";
import { splitCells } from "./csv-cells";
import { CsvColumns, isHeader } from "./csv-columns";
import { commandTypeNamed } from "./names";
import { Unreadable } from "./unreadable";

const SEPARATORS = [",", ";", "\t", "|"];
const MAX_TITLE_LINES = 50;

/** Finds the header row below any title, and reads the rows after it. */
export class CsvReader {
  private readonly titles: { line: number; text: string }[] = [];
  private columns?: CsvColumns;
  private line = 0;
  private shortRows = 0;

  constructor(
    private readonly file: string,
    private readonly notify: (message: string) => void,
  ) {}

  /** Gives the reader of these lines, to be called in their order. A line that is no row gives undefined. */
  batch(lines: string[], first: number): (index: number) => Record<string, unknown> | undefined {
    let rows: (string[] | undefined)[] | undefined;
    return (index) => {
      if (!this.columns) return void this.seekHeader(lines[index]!, first + index);
      const cells = (rows ??= splitCells(lines, this.columns.separator))[index];
      if (!cells)
        throw new Unreadable(`its quotes do not pair up, or a cell holds a line end: ${excerpt(lines[index]!)}`);
      this.line = first + index;
      return this.columns.read(cells);
    };
  }

  end(): void {
    if (!this.columns && this.titles.length > 0) throw this.noHeader();
    if (this.shortRows > 1) this.notify(`${this.file}: in all, ${this.shortRows} rows end early.`);
  }

  private seekHeader(text: string, line: number): void {
    if (text.trimStart().startsWith("{")) throw this.noHeader();
    for (const separator of SEPARATORS) {
      const [cells] = splitCells([text.replace(/^\uFEFF/, "")], separator);
      if (!cells || !isHeader(cells)) continue;
      this.refuseCommandAmongTitles(separator);
      this.columns = new CsvColumns(cells, separator, (cause) => {
        if (this.shortRows++ === 0) this.notify(`${this.file}:${this.line}: ${cause}.`);
      });
      return;
    }
    if (this.titles.push({ line, text }) > MAX_TITLE_LINES) throw this.noHeader();
  }

  /** Sorting a sheet can leave rows above its header, and skipping them would change the outcome. */
  private refuseCommandAmongTitles(separator: string): void {
    for (const { line, text } of this.titles) {
      const cells = splitCells([text], separator)[0]?.filter((cell) => cell !== "") ?? [];
      if (cells.length > 1 && cells.some(commandTypeNamed)) {
        throw new InputError("this looks like a command, but stands above the header row", { file: this.file, line });
      }
    }
  }

  private noHeader(): InputError {
    const { line, text } = this.titles[0]!;
    const cause = 'this is neither a JSON command nor the start of a CSV file whose header row has a "type" column';
    return new InputError(`${cause}: ${excerpt(text)}`, { file: this.file, line });
  }
}
