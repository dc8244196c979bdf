import fs from 'node:fs';
import path from 'node:path';
import ts from 'typescript';

/** Writes the declarations of a module and of all that it imports, with the extensions that Node's resolution asks for. */
export function writeTypes(entry: string, folder: string): void {
  fs.rmSync(folder, { recursive: true, force: true });
  const written = new Set<string>();
  const program = ts.createProgram([entry], {
    declaration: true,
    emitDeclarationOnly: true,
    noCheck: true,
    strict: true,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
  });
  const write = (file: string) => {
    const source = program.getSourceFile(file);
    if (!source || written.has(file)) return;
    written.add(file);
    program.emit(source, (_, text) => {
      const target = path.join(folder, path.relative(path.dirname(entry), file)).replace(/\.ts$/, '.d.ts');
      const imports = ts.preProcessFile(text).importedFiles.filter(({ fileName }) => fileName.startsWith('.'));
      fs.mkdirSync(path.dirname(target), { recursive: true });
      fs.writeFileSync(target, text.replace(/(?<=(?:from |import\()['"])\.[^'"]+/g, '$&.js'));
      for (const { fileName } of imports) write(path.resolve(path.dirname(file), `${fileName}.ts`));
    });
  };
  write(entry);
}
