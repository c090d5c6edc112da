<?xml version="1.0" encoding="utf-8"?>
<ValCurs Date="14.03.2026" name="Foreign Currency Market">
<Valute ID="R01235"><CharCode>USD</CharCode><Nominal>1</Nominal><Name>Доллар США</Name><Value>80,1250</Value></Valute>
<Valute ID="R01335"><CharCode>KZT</CharCode><Nominal>100</Nominal><Name>Тенге</Name><Value>16,0000</Value></Valute>
</ValCurs>
