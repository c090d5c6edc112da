using Otsenka.Markets.Model.Data;
using Otsenka.Tables;

namespace Otsenka.Markets.Model.Saving;

/// <summary>The part of a saved model that holds its features, its tree of names, and each listing's scores.</summary>
internal static class StoredTrainingSet
{
    public static void Write(ModelWriter to, TrainingSet training)
    {
        var hierarchy = training.Hierarchy;
        to.List(hierarchy.Titles.Typed, naming => Write(to, naming));
        to.Write(hierarchy.Titles.HasYears);
        to.List(hierarchy.Levels, level =>
        {
            to.Write((int)level.Role);
            to.Write((int)level.Tier);
            to.Write((int)level.Part);
        });
        to.List(hierarchy.Names, named => Write(to, named));

        var words = training.NameFeatures.Words;
        to.Texts(words.Makes);
        to.Texts(words.Suffixes);
        to.Texts(words.Mentions);
        to.List([.. training.Features.Where(feature => !feature.IsName)], feature => Write(to, feature));
        to.Numbers(training.Values);
        to.Numbers(training.LogPrices);
        to.List(training.Untold, feature => Write(to, feature));
    }

    public static TrainingSet Read(ModelReader from, Lazy<Listings> listings)
    {
        var titles = new Titles(from.List(() => ReadNaming(from)), from.ReadBoolean());
        var levels = from.List(() =>
            new Level((Role)from.ReadInt32(), (Tier)from.ReadInt32(), (NamePart)from.ReadInt32())
        );
        var hierarchy = new Hierarchy(titles, levels, from.List(() => ReadNamed(from)));
        var names = new NameFeatures(hierarchy, new(from.Texts(), from.Texts(), from.Texts()));
        Feature[] features = [.. from.List(() => ReadFeature(from)), .. names.Features];
        return new(listings, hierarchy, names, features, from.Numbers<double>(), from.Numbers<double>())
        {
            Untold = from.List(() => ReadFeature(from)),
        };
    }

    private static void Write(ModelWriter to, Naming naming)
    {
        foreach (var role in Naming.Roles)
            to.Write(naming[role]);
    }

    private static Naming ReadNaming(ModelReader from) =>
        new(from.ReadString(), from.ReadString(), from.ReadString(), from.ReadString(), from.ReadString());

    private static void Write(ModelWriter to, Named named)
    {
        Write(to, named.Naming);
        to.Write(named.Name.Series);
        to.Write(named.Name.Stem);
        to.Write(named.Name.Whole);
        to.Write(named.Name.Number);
        to.Write(named.Name.Suffix);
        to.Write(named.Name.Rest);
        to.Numbers(named.Rows.ToArray());
    }

    private static Named ReadNamed(ModelReader from) =>
        new(
            ReadNaming(from),
            new ModelName(
                from.ReadString(),
                from.ReadString(),
                from.ReadString(),
                from.ReadDouble(),
                from.ReadString(),
                from.ReadString()
            ),
            [.. from.Numbers<int>()]
        );

    private static void Write(ModelWriter to, Feature feature)
    {
        to.Write(feature.Key);
        to.Write(feature.Header);
        to.Write((int)feature.Role);
        to.Write((int)feature.Kind);
        to.Write(feature.Blank);
        to.Optional(feature.Measure, to.Write);
        to.Texts([.. feature.Categories.OrderBy(category => category.Value).Select(category => category.Key)]);
        Write(to, feature.Scale);
    }

    private static Feature ReadFeature(ModelReader from) =>
        new(from.ReadString(), from.ReadString(), (Role)from.ReadInt32(), (FeatureKind)from.ReadInt32())
        {
            Blank = from.ReadDouble(),
            Measure = from.Optional(from.ReadString),
            Categories = Feature.Ranks(from.Texts()),
            Scale = ReadScale(from),
        };

    private static void Write(ModelWriter to, Scale scale)
    {
        to.Write((int)scale.Transform);
        to.Write(scale.Shift);
        to.Write(scale.Centre);
        to.Write(scale.Spread);
        to.Numbers(scale.Knots);
        to.Write(scale.Range.Least);
        to.Write(scale.Range.Most);
    }

    private static Scale ReadScale(ModelReader from) =>
        new((Transform)from.ReadInt32(), from.ReadDouble(), from.ReadDouble(), from.ReadDouble())
        {
            Knots = from.Numbers<double>(),
            Range = (from.ReadDouble(), from.ReadDouble()),
        };
}
