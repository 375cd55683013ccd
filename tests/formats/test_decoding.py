# ruff: noqa: RUF001
import pytest

from nestgui.formats.decoding import decode_text

WESTERN = "Alça|Peça;Quantidade|Gáspea|Reforço|ALÇA|Coração|Größe|Rückteil|Nº 3|Añadido|Vamp 1½|Pé|À plat"
WESTERN += "|Œillet|Fuß|Preço €|3 dm²|Empeine “A”|Tira 20×30|Côté|Sålen|Ø 5|l’avant|Línguas – 2|É"


@pytest.mark.parametrize("text", WESTERN.split("|"))
def test_western_text_stays_western_however_short(text):
    assert decode_text(text.encode("cp1252")) == text


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("Наименование детали;Количество\nСоюзка правая;4\nЗадник левый;2\nПодкладка союзки;8", "cp1251"),
        ("产品名称,数量\n鞋面左边的皮料,4\n鞋舌和后跟的内里,2\n这是一个订单,8", "gb18030"),
    ],
)
def test_other_scripts_are_still_recognised(text, encoding):
    assert decode_text(text.encode(encoding)) == text
