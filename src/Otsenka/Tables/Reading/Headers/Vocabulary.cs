namespace Otsenka.Tables.Reading;

/// <summary>The usual headers in English, Russian, Belarusian and Ukrainian, under the keys that cases use.</summary>
internal static class Vocabulary
{
    private const string Headers = """
        price: asking price, sale price, sales price, selling price, sold price, offer price, цена, стоимость, цена предложения
        price: цена продажи, цена сделки, цена аналога, стоимость предложения, цена с НДС, цена без НДС, цана, кошт, ціна, вартість
        currency: валюта, валюта цены, price currency
        year: year built, year made, year of make, year of manufacture, manufacture year, production year, year produced, model year, yom
        year: год, год выпуска, год вып, г в, год производства, год изготовления, год постройки, год выпуску, год вытворчасці
        year: рік, рік випуску, рік виробництва, рік виготовлення
        made: date of manufacture, manufacture date, build date, дата выпуска, дата изготовления, дата производства, дата випуску
        age: возраст, хронологический возраст, фактический возраст, срок эксплуатации, узрост, вік
        date: sale date, date of sale, date sold, listing date, offer date, posted, published, дата, дата продажи, дата сделки
        date: дата предложения, дата объявления, дата публикации, дата размещения, дата продажу, дата аб'явы, дата оголошення
        date: date posted, date listed, date added, listed on, размещено, опубликовано, добавлено, дата добавления, дата подачи
        mileage: odometer, odometer value, odometer reading, km, kms, km driven, kilometres, kilometers, miles, пробег, показания одометра
        mileage: прабег, пробіг
        hours: engine hours, operating hours, machine hours, hour meter, наработка, моточасы, моточасов, часы, напрацоўка, мотагадзіны
        hours: напрацювання, мотогодини
        class: category, equipment type, vehicle type, класс, категория, вид техники, тип техники, тип ТС, клас, катэгорыя, категорія
        size-class: размерная группа, типоразмер, размерный класс
        make: brand, manufacturer, manufacturer name, maker, марка, марка ТС, марка автомобиля, бренд, производитель, изготовитель
        make: завод-изготовитель, вытворца, виробник
        model: model name, make and model, make model, модель, модель ТС, модель автомобиля, марка модель, марка и модель, мадэль
        variant: trim, version, modification, модификация, комплектация, версия, мадыфікацыя, модифікація, комплектація
        name: title, asset, item, comparable, наименование, название, заголовок, объект, аналог, основное средство, наименование объекта
        name: наименование ОС, наименование основного средства, наименование оборудования, назва, найменне, найменування
        vehicle: car, machine, автомобиль, авто, машина, техника, оборудование, транспортное средство, аўтамабіль, автомобіль
        in-service: in service since, commissioned, commissioning date, дата ввода, дата ввода в эксплуатацию, ввод в эксплуатацию
        in-service: год ввода, год ввода в эксплуатацию, дата принятия к учёту, дата ўводу ў эксплуатацыю, дата введення в експлуатацію
        body: body type, кузов, тип кузова, кузаў, тып кузава
        fuel: fuel type, engine fuel, топливо, вид топлива, тип топлива, тип двигателя, паліва, паливо, пальне, тип палива
        engine: engine volume, engine size, engine capacity, двигатель, объём двигателя, рухавік, аб'ём рухавіка, двигун, об'єм двигуна
        displacement: engine displacement, рабочий объём, рабочий объём двигателя, робочий об'єм
        power: engine power, horsepower, hp, мощность, мощность двигателя, магутнасць, потужність
        gearbox: transmission, коробка, коробка передач, КПП, тип КПП, трансмиссия, каробка перадач, трансмісія
        drive: drivetrain, drive type, привод, тип привода, прывад, привід
        condition: состояние, техническое состояние, стан, тэхнічны стан, технічний стан
        color: colour, цвет, колер, колір
        region: регион, область, рэгіён, вобласць, регіон
        location: city, местонахождение, местоположение, город, горад, месцазнаходжанне, місто, місцезнаходження
        owner: собственник, владелец, уласнік, власник
        book-value: балансовая стоимость, балансавы кошт, балансова вартість
        original-cost: historical cost, первоначальная стоимость, першапачатковы кошт, первісна вартість
        net-book-value: остаточная стоимость, рэшткавы кошт, залишкова вартість
        new-price: price new, цена нового, цена новой, цена новой машины, стоимость нового, цена нового аналога, ціна нового
        quantity: qty, количество, кол-во, к-во, кол, количество единиц, число единиц, колькасць, кількість
        group: asset group, группа, группа ОС, группа учёта, группа учёта ОС, група
        vin: VIN код, VIN номер, ВИН, идентификационный номер, номер кузова, номер шасси
        registration: registration number, plate, регистрационный номер, рег номер, госномер, гос номер, рег знак, державний номер
        serial-number: serial, serial no, заводской номер, заводской №, зав №, серийный номер, заводскі нумар, заводський номер
        inventory-number: inventory no, asset number, инвентарный номер, инвентарный №, инв номер, инв №, інвентарны нумар
        inventory-number: інвентарний номер, інв №
        id: №, #, no, number, № п п, N п п, № з п, номер, код, ref, reference, lot, лот, артикул, номер объявления, нумар, unnamed 0
        link: url, href, ссылка, ссылка на объявление, спасылка, посилання, photo, image, фото
        link: адрес объявления, ссылка на предложение, ссылка на источник, гиперссылка, advert url, listing url
        screenshot: скриншот, скрин, снимок экрана, принтскрин, копия объявления, скриншот объявления, знімок екрана
        source: источник, источник информации, крыніца, джерело
        phone: contact, телефон, контакт, контакты, тэлефон
        description: comment, comments, notes, описание, примечание, примечания, комментарий, апісанне, заўвага, опис, примітка
        estimate: estimated value, estimated price, valuation, market value, оценка, оценка сайта, средняя цена, рыночная стоимость
        withdrawn: снято с продажи
        exclude: исключить, причина исключения
        """;

    // A header that only starts with one of these, or ends with "price", may still be that role's.
    private const string Stems = """
        price: цена, стоимость, цана, кошт, ціна, вартість
        mileage: odometer, пробег, прабег, пробіг
        hours: наработка, моточасы, напрацювання
        """;

    private static readonly Dictionary<string, string> Keys = Index(Headers);
    private static readonly Dictionary<string, string> StemKeys = Index(Stems);

    /// <summary>Each usual header as it is spelt here.</summary>
    public static IEnumerable<(string Key, string Header)> Entries => EntriesIn(Headers);

    /// <summary>The key of the header that is made of these folded words.</summary>
    public static string? KeyOf(IEnumerable<string> words) => Keys.GetValueOrDefault(string.Concat(words));

    /// <summary>
    /// The role that a header of these words may have, such as <c>Цена автомобиля</c> or <c>Год выпуска ТС</c>.
    /// </summary>
    public static string? HintOf(List<string> words) =>
        words switch
        {
            [] => null,
            [.., "price"] => "price",
            [_, _, _, ..] when KeyOf(words.Take(2)) is "year" => "year",
            _ => StemKeys.GetValueOrDefault(words[0].TrimEnd('1', '2')),
        };

    public static bool IsMoney(string? key) =>
        key is "price" or "book-value" or "original-cost" or "net-book-value" or "new-price" or "estimate";

    /// <summary>True for identifiers, links and remarks, which say nothing of what an asset is worth.</summary>
    public static bool IsLabel(string? key) =>
        key
            is "id"
                or "vin"
                or "serial-number"
                or "inventory-number"
                or "registration"
                or "link"
                or "screenshot"
                or "source"
                or "phone"
                or "description"
                or "name"
                or "withdrawn"
                or "exclude";

    private static Dictionary<string, string> Index(string lines)
    {
        Dictionary<string, string> keys = [];
        foreach (var (key, header) in EntriesIn(lines))
            keys[Spelling.Fold(header.Replace("'", ""))] = key;
        return keys;
    }

    private static IEnumerable<(string Key, string Header)> EntriesIn(string lines) =>
        from line in lines.Split('\n')
        let headers = line.Split([':', ','])
        from header in headers
        select (headers[0], header);
}
