# Computed by brieskorn. The Milnor number is 5.
# The result is global: it counts all critical points of f on the whole space.
# f is tame: a generic perturbation of its gradient keeps its Milnor number (Broughton).
# The result was verified modulo fresh primes.
# f in the ring of its own variables. Its Milnor number there is
#   ownF.jacobian_ideal().vector_space_dimension()
ownRing.<x, y> = PolynomialRing(QQ, 2, order='degrevlex')
ownF = ownRing(x^2*y^2+x^2+y^2)
R.<x, y, theta, t> = QQ[]
f = R(x^2*y^2+x^2+y^2)
# The good basis, as a row: f*phi + theta^2 * d(phi)/d(theta) = phi*(A0 + theta*A1) in the Brieskorn lattice.
phi = vector(R, [
  1,
  y,
  x,
  x*y,
  x^2+1/2])
A0 = matrix(QQ, 5, 5, sparse=False)
A0[0,0] = -1/2
A0[4,0] = 1
A0[1,1] = -1
A0[2,2] = -1
A0[3,3] = -1
A0[0,4] = 1/4
A0[4,4] = -1/2
# The diagonal of A1 is the spectrum.
A1 = matrix(QQ, 5, 5, sparse=False)
A1[0,0] = 1/2
A1[1,1] = 1
A1[2,2] = 1
A1[3,3] = 1
A1[4,4] = 3/2
# Each is (alpha, weight, multiplicity).
spectralPairs = [
  (1/2, 2, 1),
  (1, 1, 3),
  (3/2, 0, 1)]
# Of the monodromy. Each is (a, size, count), for the eigenvalue exp(-2*pi*i*a).
jordanBlocks = [
  (0, 1, 3),
  (1/2, 2, 1)]
# Each is (polynomial in t, multiplicity), a factor of det(t - A0).
criticalValues = [
  (t, 1),
  (t+1, 4)]
