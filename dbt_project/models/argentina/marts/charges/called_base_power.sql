{{ earned('called_base') }}
