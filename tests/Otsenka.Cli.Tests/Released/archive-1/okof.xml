<?xml version="1.0" encoding="UTF-8"?>
<!-- время выгрузки: 01.02.2026 12:00:00 -->
<classifier xmlns="urn:a" xmlns:amg="urn:b" classifier-type-id="#ОКОФ">
<data><group code="ОК 013-2014"><desc/>
  <group code="330.28.41.3"><desc>Станки прочие</desc>
    <amg:amort-group group-no="5"><amg:note>станки токарные</amg:note></amg:amort-group></group>
</group></data></classifier>
