using DocumentFormat.OpenXml.Packaging;
using Otsenka.Reports.Excel;
using Otsenka.Reports.Layout;
using Otsenka.Reports.Office;
using Otsenka.Wording;
using static Otsenka.Reports.Layout.Markup;

namespace Otsenka.Reports.Word;

/// <summary>
/// Adds charts and photographs to a document, and gives the run that shows each. Lengths are in EMU, 36,000 to a
/// millimetre.
/// </summary>
internal sealed class Drawings(Stationery stationery, Language language)
{
    private const double TallestPhotograph = 95 * 36_000,
        TallestPage = 200 * 36_000,
        EmuInTwip = 635;

    private readonly MainDocumentPart main = stationery.Part;

    private double Width => stationery.Width * EmuInTwip;

    public Markup Draw(Plot plot)
    {
        var data = new Sheet(Document.Texts["sheet-charts"].In(language));
        var chart = NativeChart.Over(plot, data, language);
        var part = main.AddNewPart<ChartPart>();
        using var workbook = new MemoryStream();
        Package.Write([data], workbook);
        workbook.Position = 0;
        part.AddEmbeddedPackagePart(EmbeddedPackagePartType.Xlsx, "workbook").FeedData(workbook);
        part.Holding(chart.Draw("workbook"));
        return Inline(plot.Caption, Width, Width * chart.Shape, 0, Parts.Graphic(main.GetIdOfPart(part)));
    }

    public Markup Draw(Image image, string caption, bool mayFillPage)
    {
        var part = main.AddImagePart(image.MediaType == "image/png" ? ImagePartType.Png : ImagePartType.Jpeg);
        part.FeedData(new MemoryStream(image.Bytes));
        var partId = main.GetIdOfPart(part);
        // A turn is stated in 60,000ths of a degree.
        var rotation = image.Turns * 90 * 60_000;
        var onSide = image.Turns % 2 == 1;
        var scale = Math.Min(
            Width / (onSide ? image.Height : image.Width),
            (mayFillPage ? TallestPage : TallestPhotograph) / (onSide ? image.Width : image.Height)
        );
        var width = Math.Round(image.Width * scale);
        var height = Math.Round(image.Height * scale);
        return Inline(
            caption,
            width,
            height,
            onSide ? Math.Round((width - height) / 2) : 0,
            Of(
                $"""
                <a:graphic><a:graphicData uri="{Parts.Schemas}/drawingml/2006/picture"><pic:pic>
                <pic:nvPicPr><pic:cNvPr id="0" name=""/><pic:cNvPicPr/></pic:nvPicPr>
                <pic:blipFill><a:blip r:embed="{partId}"/><a:stretch><a:fillRect/></a:stretch></pic:blipFill>
                <pic:spPr><a:xfrm rot="{rotation}"><a:off x="0" y="0"/><a:ext cx="{width}" cy="{height}"/></a:xfrm>
                <a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData></a:graphic>
                """
            )
        );
    }

    // A picture turned on its side overhangs its frame above and below.
    private Markup Inline(string caption, double width, double height, double overhang, Markup graphic) =>
        Of(
            $"""
            <w:r><w:drawing><wp:inline><wp:extent cx="{Math.Round(width)}" cy="{Math.Round(height)}"/>
            <wp:effectExtent l="0" t="{Math.Max(0, overhang)}" r="0" b="{Math.Max(0, overhang)}"/>
            <wp:docPr id="{stationery.Ids.Next()}" name="Drawing" descr="{caption}"/>{graphic}</wp:inline></w:drawing></w:r>
            """
        );
}
