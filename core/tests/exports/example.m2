-- Computed by brieskorn. The Milnor number is 5.
-- The result is global: it counts all critical points of f on the whole space.
-- f is tame: a generic perturbation of its gradient keeps its Milnor number (Broughton).
-- The result was verified modulo fresh primes.
-- f in the ring of its own variables. Its Milnor number there is
--   degree monomialIdeal leadTerm gb ideal jacobian ideal ownF
ownRing = QQ[symbol x, symbol y];
ownF = promote(x^2*y^2+x^2+y^2, ownRing);
R = QQ[symbol x, symbol y, symbol theta, symbol t];
f = promote(x^2*y^2+x^2+y^2, R);
-- The good basis, as a row: f*phi + theta^2 * d(phi)/d(theta) = phi*(A0 + theta*A1) in the Brieskorn lattice.
phi = matrix(R, {{
  1,
  y,
  x,
  x*y,
  x^2+1/2}});
A0 = mutableMatrix(QQ, 5, 5, Dense => false);
A0_(0,0) = -1/2;
A0_(4,0) = 1;
A0_(1,1) = -1;
A0_(2,2) = -1;
A0_(3,3) = -1;
A0_(0,4) = 1/4;
A0_(4,4) = -1/2;
A0 = matrix A0;
-- The diagonal of A1 is the spectrum.
A1 = mutableMatrix(QQ, 5, 5, Dense => false);
A1_(0,0) = 1/2;
A1_(1,1) = 1;
A1_(2,2) = 1;
A1_(3,3) = 1;
A1_(4,4) = 3/2;
A1 = matrix A1;
-- Each is (alpha, weight, multiplicity).
spectralPairs = {
  (1/2, 2, 1),
  (1, 1, 3),
  (3/2, 0, 1)};
-- Of the monodromy. Each is (a, size, count), for the eigenvalue exp(-2*pi*i*a).
jordanBlocks = {
  (0, 1, 3),
  (1/2, 2, 1)};
-- Each is (polynomial in t, multiplicity), a factor of det(t - A0).
criticalValues = {
  (t, 1),
  (t+1, 4)};
