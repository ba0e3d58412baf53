// What Emscripten makes of programs.cmake.

interface ProgramSettings {
  host: object;
  instantiateWasm: ReturnType<typeof import("./instantiated.js").instantiated>;
}

declare module "ayaori-worker" {
  export default function create(settings: ProgramSettings): Promise<{
    HEAPU8: Uint8Array<ArrayBuffer>;
    _ayaori_catalogue(): void;
    _ayaori_run(requestBytes: number): void;
  }>;
}

declare module "ayaori-program" {
  export interface Stream {
    /** Node's descriptor. */
    nfd: number;
    seekable: boolean;
  }
  export type Transfer = (stream: Stream, heap: Int8Array, at: number, length: number, position?: number) => number;
  export interface Program {
    HEAPU8: Uint8Array;
    ENV: Record<string, string | undefined>;
    ERRNO_CODES: Record<string, number>;
    FS: {
      open(...given: unknown[]): Stream;
      read: Transfer;
      write: Transfer;
      ErrnoError: new (code: number) => Error;
    };
    UTF8ToString(at: number): string;
    callMain(given: string[]): number;
  }
  export default function create(settings: ProgramSettings & { preRun: (program: Program) => void }): Promise<Program>;
}
