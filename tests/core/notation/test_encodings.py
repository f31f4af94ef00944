import random

import pytest

from classical_geodesy.core.notation.encodings import recognise
from classical_geodesy.core.support.messages import GeodesyError

PLACES = {
    "Mühlberg, Großenhain, Röderau": ["cp1252", "cp850", "mac-roman"],
    "Châteauneuf, Sèvres, Besançon": ["cp1252", "cp850"],
    "Logroño, Cádiz, León": ["cp1252", "cp850"],
    "Tromsø, Ålesund, Bærum": ["cp1252", "cp850"],
    "São João, Guimarães": ["cp1252", "cp850"],
    "48°31'12\", 9°03'": ["cp1252", "cp850"],
    "86°13′59″, 40°39′30″": ["gbk", "cp932"],
    "Nr │ Süd, ───┼───": ["cp850"],
    "Plzeň, Přerov, Žďár, České": ["cp1250", "cp852", "iso-8859-2"],
    "Łódź, Gdańsk, Częstochowa": ["cp1250", "cp852", "iso-8859-2"],
    "Győr, Pécs, Gödöllő": ["cp852"],
    "Iğdır, Eskişehir, Çankırı": ["cp1254"],
    "Šiauliai, Panevėžys, Biržų": ["cp1257"],
    "Пулково, Москва, репер": ["cp1251", "cp866"],
    "Αθήνα, Πάτρα, Λάρισα": ["cp1253"],
    "ירושלים, חיפה, תל אביב, באר שבע, נתניה, אילת": ["cp1255"],
    "القاهرة, بيروت": ["cp1256"],
    "東京, 三角点, 富士山": ["cp932"],
    "北京, 控制点, 上海": ["gbk"],
    "서울, 부산, 삼각점": ["cp949"],
}
UNICODE = ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"]


@pytest.mark.parametrize("names", PLACES)
def test_place_names_come_back(names):
    text = "name;x\n" + "".join(f"{name};3002,29\n" for name in names.split(", "))
    for encoding in [*PLACES[names], *UNICODE]:
        found = recognise(text.encode(encoding))
        assert found.decode(text.encode(encoding)) == text, encoding
        assert found.is_guess == (encoding not in UNICODE)


def test_a_letter_across_two_blocks_and_one_far_down():
    data = "Mühlberg".encode()
    assert not recognise([data[:2], data[2:]]).is_guess
    assert recognise([b"101,1,2\n" * 1000, "Mühlberg".encode("cp850")]).name == "cp850"


def test_one_foreign_byte_does_not_spoil_utf_8():
    found = recognise("Mühle,Süd,Öd,".encode() + b"\xe9")
    assert (found.name, found.is_guess) == ("utf-8", True)
    assert found.decode("Süd,".encode() + b"Caf\xe9,1") == "Süd,Café,1"


@pytest.mark.parametrize("name", ["850", "CP850", "IBM850", "dos 850"])
def test_the_users_choice(name):
    assert recognise(b"\xe9", name).decode(b"\xe9") == "Ú"
    assert recognise(b"\xef\xbb\xbfa", name).name == "utf-8-sig"


@pytest.mark.parametrize("name", ["klingon", "base64", "idna"])
def test_what_is_no_encoding(name):
    with pytest.raises(GeodesyError, match="is unknown"):
        recognise(b"a", name)


def test_any_bytes_get_an_answer():
    dice = random.Random(1)
    for size in range(200):
        data = bytes(dice.randrange(256) for _ in range(size))
        assert bool(recognise(data).decode(data)) == bool(size)
