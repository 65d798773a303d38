import { byId } from '../page/dom.js';

type Receiver = (files: File[], folder?: string) => Promise<void>;

/** Takes files from the picker, and files or folders that are dropped anywhere on the page. */
export function receiveFiles(receive: Receiver, onError: (error: unknown) => void): void {
  const picker = byId<HTMLInputElement>('files');
  byId('open').onclick = () => picker.click();
  picker.onchange = () => {
    receive([...(picker.files ?? [])]).catch(onError);
    // So that the same file can be opened again.
    picker.value = '';
  };

  const hint = (isShown: boolean): boolean => document.body.classList.toggle('dragging', isShown);
  addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    hint(true);
  });
  addEventListener('dragleave', ({ relatedTarget }) => hint(relatedTarget !== null));
  addEventListener('drop', (event) => {
    hint(false);
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    receiveDrop(event.dataTransfer, receive).catch(onError);
  });
}

async function receiveDrop({ items }: DataTransfer, receive: Receiver): Promise<void> {
  const files: File[] = [];
  const folders: FileSystemDirectoryEntry[] = [];
  // The items can be read only before the first wait.
  for (const item of items) {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (entry?.isDirectory) folders.push(entry as FileSystemDirectoryEntry);
    else if (file) files.push(file);
  }
  if (files.length > 0) await receive(files);
  for (const folder of folders) await receive(await filesIn(folder), folder.name);
}

async function filesIn(folder: FileSystemDirectoryEntry): Promise<File[]> {
  const reader = folder.createReader();
  const files: File[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((...ends) => reader.readEntries(...ends));
    if (batch.length === 0) return files;
    for (const entry of batch.filter(({ isFile, name }) => isFile && !name.startsWith('.'))) {
      files.push(await new Promise((...ends) => (entry as FileSystemFileEntry).file(...ends)));
    }
  }
}
