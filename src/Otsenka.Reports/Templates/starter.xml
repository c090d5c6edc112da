<!-- The text of the template that `otsenka template` saves. Its styles are those of Word/styles.xml. -->
<template xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main">
  <w:hdr>
      <w:p>
        <w:pPr><w:pStyle w:val="Header"/><w:pBdr><w:bottom w:val="single" w:sz="6" w:space="6" w:color="1F4E79"/></w:pBdr><w:spacing w:after="120"/></w:pPr>
        <w:r><w:t xml:space="preserve">Отчёт об оценке № {{assignment.number}} от {{assignment.report-date}}</w:t></w:r>
      </w:p>
  </w:hdr>
  <w:ftr>
      <w:p>
        <w:pPr><w:pStyle w:val="Footer"/></w:pPr>
        <w:fldSimple w:instr=" PAGE "><w:r><w:t>2</w:t></w:r></w:fldSimple>
      </w:p>
  </w:ftr>
  <w:document>
    <w:body>
      <w:p>
        <w:pPr><w:pBdr><w:bottom w:val="single" w:sz="6" w:space="6" w:color="1F4E79"/></w:pBdr><w:jc w:val="center"/></w:pPr>
        <w:r><w:rPr><w:b/></w:rPr><w:t xml:space="preserve">{{assignment.employer}}</w:t></w:r>
      </w:p>
      <w:p>
        <w:pPr><w:pStyle w:val="Title"/></w:pPr>
        <w:r><w:t xml:space="preserve">Отчёт об оценке № {{assignment.number}}</w:t></w:r>
      </w:p>
      <w:p><w:pPr><w:pStyle w:val="Subtitle"/></w:pPr><w:r><w:t xml:space="preserve">{{subject.name}}</w:t></w:r></w:p>
      <w:tbl>
      <w:tblPr><w:tblStyle w:val="OtsenkaFacts"/><w:tblW w:w="9638" w:type="dxa"/></w:tblPr>
      <w:tblGrid><w:gridCol w:w="3280"/><w:gridCol w:w="6358"/></w:tblGrid>
      <w:tr><w:tc><w:tcPr><w:tcW w:w="3280" w:type="dxa"/></w:tcPr>
      <w:p><w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr><w:r><w:t xml:space="preserve">Заказчик</w:t></w:r></w:p>
      </w:tc><w:tc><w:tcPr><w:tcW w:w="6358" w:type="dxa"/></w:tcPr>
      <w:p>
        <w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr>
        <w:r><w:t xml:space="preserve">{{assignment.client}}</w:t></w:r>
      </w:p>
      </w:tc></w:tr>
      <w:tr><w:tc><w:tcPr><w:tcW w:w="3280" w:type="dxa"/></w:tcPr>
      <w:p><w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr><w:r><w:t xml:space="preserve">Основание</w:t></w:r></w:p>
      </w:tc><w:tc><w:tcPr><w:tcW w:w="6358" w:type="dxa"/></w:tcPr>
      <w:p>
        <w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr>
        <w:r><w:t xml:space="preserve">{{assignment.grounds}}</w:t></w:r>
      </w:p>
      </w:tc></w:tr>
      <w:tr><w:tc><w:tcPr><w:tcW w:w="3280" w:type="dxa"/></w:tcPr>
      <w:p><w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr><w:r><w:t xml:space="preserve">Оценщик</w:t></w:r></w:p>
      </w:tc><w:tc><w:tcPr><w:tcW w:w="6358" w:type="dxa"/></w:tcPr>
      <w:p>
        <w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr>
        <w:r><w:t xml:space="preserve">{{assignment.appraiser}}</w:t></w:r>
      </w:p>
      </w:tc></w:tr>
      <w:tr><w:tc><w:tcPr><w:tcW w:w="3280" w:type="dxa"/></w:tcPr>
      <w:p><w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr><w:r><w:t xml:space="preserve">Дата оценки</w:t></w:r></w:p>
      </w:tc><w:tc><w:tcPr><w:tcW w:w="6358" w:type="dxa"/></w:tcPr>
      <w:p><w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr><w:r><w:t xml:space="preserve">{{date}}</w:t></w:r></w:p>
      </w:tc></w:tr>
      <w:tr><w:tc><w:tcPr><w:tcW w:w="3280" w:type="dxa"/></w:tcPr>
      <w:p>
        <w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr>
        <w:r><w:t xml:space="preserve">Дата составления отчёта</w:t></w:r>
      </w:p>
      </w:tc><w:tc><w:tcPr><w:tcW w:w="6358" w:type="dxa"/></w:tcPr>
      <w:p>
        <w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr>
        <w:r><w:t xml:space="preserve">{{assignment.report-date}}</w:t></w:r>
      </w:p>
      </w:tc></w:tr>
      </w:tbl>
      <w:p>
        <w:pPr><w:spacing w:before="3600"/><w:jc w:val="center"/></w:pPr>
        <w:r><w:t xml:space="preserve">{{assignment.place}}</w:t></w:r>
      </w:p>
      <w:p>
        <w:pPr><w:pStyle w:val="Heading1"/><w:pageBreakBefore/><w:numPr><w:numId w:val="0"/></w:numPr></w:pPr>
        <w:r><w:t xml:space="preserve">Сопроводительное письмо</w:t></w:r>
      </w:p>
      <w:p>
        <w:pPr><w:spacing w:before="120" w:after="360"/><w:ind w:left="5103"/></w:pPr>
        <w:r><w:t xml:space="preserve">{{assignment.client}}</w:t></w:r>
      </w:p>
      <w:p>
        <w:pPr><w:pStyle w:val="BodyText"/><w:jc w:val="center"/></w:pPr>
        <w:r><w:t xml:space="preserve">Уважаемые господа!</w:t></w:r>
      </w:p>
      <w:p>
        <w:pPr><w:pStyle w:val="BodyText"/></w:pPr>
        <w:r><w:t xml:space="preserve">Направляем вам отчёт об оценке № {{assignment.number}} от {{assignment.report-date}}.</w:t></w:r>
      </w:p>
      <w:tbl>
      <w:tblPr><w:tblStyle w:val="OtsenkaFacts"/><w:tblW w:w="9638" w:type="dxa"/></w:tblPr>
      <w:tblGrid><w:gridCol w:w="3280"/><w:gridCol w:w="6358"/></w:tblGrid>
      <w:tr><w:tc><w:tcPr><w:tcW w:w="3280" w:type="dxa"/></w:tcPr>
      <w:p><w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr><w:r><w:t xml:space="preserve">Объект оценки</w:t></w:r></w:p>
      </w:tc><w:tc><w:tcPr><w:tcW w:w="6358" w:type="dxa"/></w:tcPr>
      <w:p>
        <w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr>
        <w:r><w:t xml:space="preserve">{{subject.name}}</w:t></w:r>
      </w:p>
      </w:tc></w:tr>
      <w:tr><w:tc><w:tcPr><w:tcW w:w="3280" w:type="dxa"/></w:tcPr>
      <w:p><w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr><w:r><w:t xml:space="preserve">Основание</w:t></w:r></w:p>
      </w:tc><w:tc><w:tcPr><w:tcW w:w="6358" w:type="dxa"/></w:tcPr>
      <w:p>
        <w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr>
        <w:r><w:t xml:space="preserve">{{assignment.grounds}}</w:t></w:r>
      </w:p>
      </w:tc></w:tr>
      <w:tr><w:tc><w:tcPr><w:tcW w:w="3280" w:type="dxa"/></w:tcPr>
      <w:p><w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr><w:r><w:t xml:space="preserve">Цель оценки</w:t></w:r></w:p>
      </w:tc><w:tc><w:tcPr><w:tcW w:w="6358" w:type="dxa"/></w:tcPr>
      <w:p>
        <w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr>
        <w:r><w:t xml:space="preserve">{{assignment.purpose}}</w:t></w:r>
      </w:p>
      </w:tc></w:tr>
      <w:tr><w:tc><w:tcPr><w:tcW w:w="3280" w:type="dxa"/></w:tcPr>
      <w:p><w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr><w:r><w:t xml:space="preserve">Вид стоимости</w:t></w:r></w:p>
      </w:tc><w:tc><w:tcPr><w:tcW w:w="6358" w:type="dxa"/></w:tcPr>
      <w:p>
        <w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr>
        <w:r><w:t xml:space="preserve">{{assignment.kind-of-value}}</w:t></w:r>
      </w:p>
      </w:tc></w:tr>
      <w:tr><w:tc><w:tcPr><w:tcW w:w="3280" w:type="dxa"/></w:tcPr>
      <w:p><w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr><w:r><w:t xml:space="preserve">НДС включён в стоимость</w:t></w:r></w:p>
      </w:tc><w:tc><w:tcPr><w:tcW w:w="6358" w:type="dxa"/></w:tcPr>
      <w:p>
        <w:pPr><w:pStyle w:val="OtsenkaFact"/></w:pPr>
        <w:r><w:t xml:space="preserve">{{assignment.vat-included}}</w:t></w:r>
      </w:p>
      </w:tc></w:tr>
      </w:tbl>
      <w:p>
        <w:pPr><w:pStyle w:val="BodyText"/><w:keepNext/><w:spacing w:before="240"/></w:pPr>
        <w:r><w:t xml:space="preserve">По результатам расчётов стоимость объекта оценки по состоянию на {{date}} составляет:</w:t></w:r>
      </w:p>
      <w:p>
        <w:pPr><w:keepNext/><w:spacing w:before="120" w:after="60"/><w:jc w:val="center"/></w:pPr>
        <w:r><w:rPr><w:b/><w:sz w:val="32"/></w:rPr><w:t xml:space="preserve">{{value}}</w:t></w:r>
      </w:p>
      <w:p>
        <w:pPr><w:spacing w:after="240"/><w:jc w:val="center"/></w:pPr>
        <w:r><w:t xml:space="preserve">({{value-in-words}})</w:t></w:r>
      </w:p>
      <w:p><w:pPr><w:pStyle w:val="BodyText"/></w:pPr><w:r><w:t xml:space="preserve">{{also-stated}}</w:t></w:r></w:p>
      <w:p>
        <w:pPr><w:pStyle w:val="BodyText"/></w:pPr>
        <w:r><w:t xml:space="preserve">Исходные данные, расчёты и допущения приведены в отчёте. </w:t></w:r>
        <w:r><w:t xml:space="preserve">Итоговую величину следует рассматривать только вместе с его полным текстом </w:t></w:r>
        <w:r><w:t xml:space="preserve">и применять только для указанной цели.</w:t></w:r>
      </w:p>
      <w:p>
        <w:pPr><w:pStyle w:val="BodyText"/></w:pPr>
        <w:r><w:t xml:space="preserve">Мы готовы ответить на ваши вопросы по содержанию отчёта.</w:t></w:r>
      </w:p>
      <w:p>
        <w:pPr><w:pStyle w:val="OtsenkaSignature"/></w:pPr>
        <w:r><w:t xml:space="preserve">Оценщик    ____________________    / {{assignment.appraiser}} /</w:t></w:r>
      </w:p>
      <w:p>
        <w:pPr><w:pStyle w:val="OtsenkaSignature"/></w:pPr>
        <w:r><w:t xml:space="preserve">Руководитель    ____________________    / ____________________ /</w:t></w:r>
      </w:p>
      <w:p><w:pPr><w:pageBreakBefore/></w:pPr><w:r><w:t xml:space="preserve">{{section.contents}}</w:t></w:r></w:p>
      <w:p><w:pPr><w:pageBreakBefore/></w:pPr><w:r><w:t xml:space="preserve">{{section.summary}}</w:t></w:r></w:p>
      <w:p><w:r><w:t xml:space="preserve">{{section.assignment}}</w:t></w:r></w:p>
      <w:p><w:r><w:t xml:space="preserve">{{section.object}}</w:t></w:r></w:p>
      <w:p><w:r><w:t xml:space="preserve">{{section.assumptions}}</w:t></w:r></w:p>
      <w:p><w:r><w:t xml:space="preserve">{{section.market}}</w:t></w:r></w:p>
      <w:p><w:r><w:t xml:space="preserve">{{section.approaches}}</w:t></w:r></w:p>
      <w:p><w:r><w:t xml:space="preserve">{{section.calculation}}</w:t></w:r></w:p>
      <w:p><w:r><w:t xml:space="preserve">{{section.accuracy}}</w:t></w:r></w:p>
      <w:p><w:r><w:t xml:space="preserve">{{section.conclusion}}</w:t></w:r></w:p>
      <w:p><w:r><w:t xml:space="preserve">{{section.terms}}</w:t></w:r></w:p>
      <w:p><w:r><w:t xml:space="preserve">{{section.sources}}</w:t></w:r></w:p>
      <w:p><w:r><w:t xml:space="preserve">{{section.literature}}</w:t></w:r></w:p>
      <w:p><w:r><w:t xml:space="preserve">{{section.appendices}}</w:t></w:r></w:p>
    </w:body>
  </w:document>
</template>
