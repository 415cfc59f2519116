{{ earned('cold') }}
