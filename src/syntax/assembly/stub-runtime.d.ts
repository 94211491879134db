// The compiler's own declarations leave out what only the stub runtime has.
declare namespace heap {
  function reset(): void;
}
