export function startPwa(): void {}
