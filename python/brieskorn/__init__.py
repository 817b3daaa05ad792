"""Good bases of Brieskorn lattices, spectra, monodromy, periods and Frobenius potentials, exactly.

>>> import brieskorn
>>> brieskorn.good_basis("x^5+x^2*y^2+y^5", local=True).milnor_number
11
"""

from ._api import good_basis, milnor, periods
from ._engine import VERSION
from ._error import Error
from ._results import GoodBasis, Milnor, Periods, load

__all__ = ["Error", "GoodBasis", "Milnor", "Periods", "good_basis", "load", "milnor", "periods"]
__version__: str = VERSION
