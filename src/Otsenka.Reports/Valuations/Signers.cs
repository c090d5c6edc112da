using Otsenka.Cases;
using Otsenka.Figures;
using static Otsenka.Reports.Valuations.Prose;

namespace Otsenka.Reports.Valuations;

/// <summary>Who signs a report: the one appraiser of the assignment, or its signatories, or both.</summary>
internal sealed class Signers
{
    public Signers(Assignment terms) => All = SignersOf(terms);

    /// <summary>At least one, whose name may be empty.</summary>
    public IReadOnlyList<Signatory> All { get; }

    private static List<Signatory> SignersOf(Assignment terms)
    {
        var listed = terms.Signatories;
        var isListed = terms.Appraiser is null ? listed.Count > 0 : listed.Any(each => each.Name == terms.Appraiser);
        if (!isListed)
            return [new() { Name = terms.Appraiser ?? "", Credentials = terms.Credentials }, .. listed];
        return [.. listed.Select(WithCredentials)];

        Signatory WithCredentials(Signatory signer)
        {
            var isAppraiser = signer.Name == terms.Appraiser || listed.Count == 1;
            return isAppraiser ? signer with { Credentials = signer.Credentials ?? terms.Credentials } : signer;
        }
    }

    public string Names => string.Join(", ", All.Select(signer => signer.Name));

    public IEnumerable<Facts> Described(string role) =>
        All.Select(signer =>
            Particulars(
                (role, signer.Name),
                ("signatories.post", signer.Post),
                ("signatories.education", signer.Education),
                ("signatories.speciality", signer.Speciality),
                ("signatories.experience", signer.Experience),
                ("signatories.degree", signer.Degree),
                ("signatories.credentials", signer.Credentials)
            )
        );

    public IEnumerable<Exhibit> Signatures(string role) =>
        All.Select(signer => new Signature(Document.Texts[role], signer.Name == "" ? null : signer.Name));
}
