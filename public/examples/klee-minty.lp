\ @name "Klee–Minty cube"
\ The squashed cube of Klee and Minty (1972). Dantzig's rule visits all eight of its corners.
Maximize
 z: 100 x1 + 10 x2 + x3
Subject To
 first: x1 <= 1
 second: 20 x1 + x2 <= 100
 third: 200 x1 + 20 x2 + x3 <= 10000
End
