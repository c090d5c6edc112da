# The short form for a forensic expert. The case, its parties and the price new are invented.
format: 1
title: Стоимость похищенного мотоцикла на день хищения
date: 2021-06-12
currency: BYN
round-to: 10
subject: { make: Honda, model: GL 1800 Gold Wing, in-service: 2016-04-18, displacement: 1832 }
report: { form: forensic }
assignment:
  number: 21/348
  report-date: 2021-07-05
  grounds: Постановление о назначении экспертизы от 21.06.2021
  client: Следователь (условный)
  examination-time: с 28.06.2021, 9:00, по 05.07.2021, 16:00
  place: Минск
  employer: Экспертная организация (условная)
  present: При производстве экспертизы никто не присутствовал
  appraiser: Фамилия И. О.
  credentials: Высшее техническое образование, свидетельство судебного эксперта (номер и срок действия)
  undertaking: Об ответственности за дачу заведомо ложного заключения эксперт предупреждён.
  question: Какова рыночная стоимость мотоцикла Honda GL 1800 Gold Wing по состоянию на 12.06.2021?
  inspection: Мотоцикл не обнаружен и не осматривался; исследование проведено по материалам дела.
  assumptions:
    - На день хищения мотоцикл был исправен и комплектен, как это следует из материалов дела.
  documents:
    - Копия свидетельства о регистрации транспортного средства
    - Письмо дилера о цене нового мотоцикла
steps:
  market:
    method: amortization-fund
    class: luxury-tourer
    new-price: { value: 94 600, source: Письмо дилера, date: 2021-06-10 }
